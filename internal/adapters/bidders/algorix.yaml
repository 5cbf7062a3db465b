endpoint: "https://{{.Host}}.svr-algorix.com/rtb/sa?sid={{.SourceId}}&token={{.AccountID}}"
gvlVendorID: 1176
maintainer: {email: prebid@algorix.co}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  sid: {type: string, required: true, minLength: 1, example: "4217"}
  token: {type: string, required: true, minLength: 1, example: "4217"}
  placementId: string
  appId: string
  region: {type: string, enum: [APAC, USE, EUC]}
macros:
  Host: {lookup: $param.region, in: {APAC: apac.xyz, USE: use.xyz, EUC: euc.xyz}, else: xyz}
  SourceId: $param.sid
  AccountID: $param.token
headers: {X-Openrtb-Version: "2.5"}
request:
  - banner_size: fill
  - {set: {imp.video.ext: {rewarded: 1}}, when: {any: [imp.rwdd, imp.ext.prebid.is_rewarded_inventory]}}
bid_type: [$bid.ext.mediaType, only]
response: [{set: {response.cur: USD}}]
