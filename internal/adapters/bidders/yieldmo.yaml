endpoint: https://ads.yieldmo.com/exchange/prebid-server
gvlVendorID: 173
maintainer: {email: prebid@yieldmo.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://ads.yieldmo.com/pbsync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirectUri={{.RedirectURL}}"
    userMacro: $UID
params:
  placementId: {type: string, required: true, example: "4217"}
hook: yieldmo
request:
  - set: {imp.ext: {placement_id: {present: $param.placementId}, gpid: $imp.ext.data.pbadslot}}
bid_type: [$bid.ext.mediatype]
response: [{set: {response.cur: USD}}]
