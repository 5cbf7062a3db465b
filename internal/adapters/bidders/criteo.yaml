endpoint: https://ssp-bidder.criteo.com/openrtb/pbs/auction/request?profile=230
gvlVendorID: 91
maintainer: {email: prebid@criteo.com}
geoscope: [global]
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://ssp-sync.criteo.com/user-sync/iframe?gdprapplies={{.GDPR}}&gdpr={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}&profile=230"
    userMacro: "${CRITEO_USER_ID}"
  redirect:
    url: "https://ssp-sync.criteo.com/user-sync/redirect?gdprapplies={{.GDPR}}&gdpr={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}&profile=230"
    userMacro: "${CRITEO_USER_ID}"
params:
  zoneid: {type: integer, minimum: 0, also: [zoneId], example: 4217}
  networkid: {type: integer, minimum: 0, also: [networkId]}
  pubid: {type: string, minLength: 1}
  uid: {type: integer, minimum: 0}
anyOf: [[zoneid], [networkid]]
bid_type: [$bid.ext.prebid.type]
response: [{set: {bid.meta.networkName: $bid.ext.prebid.networkName}}]
