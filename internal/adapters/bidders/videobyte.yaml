endpoint: https://x.videobyte.com/ortbhb
gvlVendorID: 1011
maintainer: {email: prebid@videobyte.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://x.videobyte.com/usync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&cb={{.RedirectURL}}"
    userMacro: $UID
params:
  pubId: {type: string, required: true, example: "4217"}
  placementId: string
  nid: string
query: {source: pbs, pid: {present: $param.pubId}, placementId: $param.placementId, nid: $param.nid}
headers: {Origin: $request.site.domain, Referer: $request.site.ref}
split: imp
bid_type: [{imp: [banner]}, video]
response: [{set: {response.cur: USD}}]
