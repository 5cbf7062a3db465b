endpoint: "http://bl-us.aceex.io/?uqhash={{.AccountID}}"
maintainer: {email: tech@aceex.io}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  accountid: {type: string, required: true, minLength: 1, example: "4217"}
hook: first_seat
macros: {AccountID: $param.accountid}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
request: [{drop: [imp.ext], when: hook.first_imp}]
bid_type: [{imp: [video, native]}, banner]
response: [{set: {response.cur: USD}}]
