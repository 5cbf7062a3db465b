endpoint: https://ortb.feedad.com/1/prebid/requests
endpointCompression: gzip
gvlVendorID: 781
maintainer: {email: support@feedad.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
userSync:
  iframe:
    url: "https://ortb.feedad.com/1/usersyncs/supply?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  clientToken: {type: string, required: true, minLength: 1, example: "4217"}
  decoration: string
  placementId: {type: string, required: true, pattern: "^(([a-z0-9])+[-_]?)+$", minLength: 1, example: "4217"}
  sdkOptions: {type: object, properties: {advertising_id: {type: string, personal: device_id}, app_name: string, bundle_id: string, hybrid_app: boolean, hybrid_platform: {enum: ["", android, ios, windows]}, limit_ad_tracking: boolean}}
headers:
  X-Openrtb-Version: "2.5"
  X-FA-PBS-Adapter-Version: 1.0.0
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
bid_type: [banner]
