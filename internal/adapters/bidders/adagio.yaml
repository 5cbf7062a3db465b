disabled: true
endpoint: https://mp-REGION.4dex.io/pbserver
endpointCompression: gzip
gvlVendorID: 617
maintainer: {email: dev@adagio.io}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://u-REGION.4dex.io/pbserver/usync.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
    userMacro: "{UID}"
params:
  organizationId: {type: string, required: true, example: "4217"}
  placement: {type: string, required: true, example: banner_top}
  site: string
  pagetype: string
  category: string
bid_type: [mtype]
response: [{set: {bid.video: $bid.ext.prebid.video}}]
