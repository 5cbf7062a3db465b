endpoint: "http://lb-east.motorik.io/?k={{.AccountID}}&name={{.SourceId}}"
maintainer: {email: support@motorik.io}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  accountId: {type: string, required: true, minLength: 1, example: "4217"}
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
hook: first_imp
macros: {AccountID: $param.accountId, SourceId: $param.placementId}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
request: [{drop: [imp.ext], when: hook.first_imp}]
bid_type: [{imp: [banner, video, native]}]
response: [{set: {response.cur: USD}}]
