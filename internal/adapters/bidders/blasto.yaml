endpoint: "http://t-us.blasto.ai/bid?rtb_seat_id={{.SourceId}}&secret_key={{.AccountID}}"
endpointCompression: gzip
maintainer: {email: support@blasto.ai}
geoscope: [global]
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  accountId: {type: string, required: true, minLength: 1, example: "4217"}
  sourceId: {type: string, required: true, minLength: 1, example: "4217"}
hook: first_seat
macros: {SourceId: $param.sourceId, AccountID: $param.accountId}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
request: [{drop: [imp.ext]}]
bid_type: [{imp: [video, native]}, banner]
response: [{set: {response.cur: USD}}]
