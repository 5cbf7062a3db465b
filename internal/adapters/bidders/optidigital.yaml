endpoint: https://pbs.optidigital.com/bidder/openrtb2
endpointCompression: gzip
gvlVendorID: 915
maintainer: {email: prebid@optidigital.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner]}, app: *all, dooh: *all}
userSync:
  supports: [iframe]
  iframe:
    url: "https://scripts.opti-digital.com/js/presyncs2s.html?endpoint=optidigital&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: $UID
params:
  publisherId: {type: string, required: true, minLength: 2, example: "4217"}
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
  divId: string
  pageTemplate: string
bid_type: [banner]
