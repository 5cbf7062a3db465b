endpoint: https://exchange.postrelease.com/esi?ntv_epid=7
gvlVendorID: 263
maintainer: {email: prebiddev@nativo.com}
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://jadserve.postrelease.com/suid/101787?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&ntv_gpp_consent={{.GPP}}&ntv_r={{.RedirectURL}}"
    userMacro: NTV_USER_ID
params:
  placementId: [integer, string]
hook: nativo
bid_type: [{imp: [native, video, banner]}, $bid.ext.prebid.type]
response: [{set: {response.cur: USD}}]
