endpoint: https://btlr.sharethrough.com/universal/v1?supply_id=FGMrCMMc
gvlVendorID: 80
maintainer: {email: pubgrowth.engineering@sharethrough.com}
geoscope: [global]
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://match.sharethrough.com/FGMrCMMc/v1?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirectUri={{.RedirectURL}}"
    userMacro: $UID
params:
  pkey: {type: string, required: true, example: "4217"}
  badv: {type: array, items: string}
  bcat: {type: array, items: string}
hook: sharethrough
split: format
request:
  - floor_currency: USD
  - set: {imp.tagid: {present: $param.pkey}}
  - set: {request.source.ext.str: "10.0", request.source.ext.version: {present: $server.version}}
bid_type: [$bid.ext.prebid.type]
response: [{set: {response.cur: USD}}]
