endpoint: "https://{{.ZoneID}}adx.tradplusad.com/{{.AccountID}}/pserver"
maintainer: {email: tpxcontact@tradplus.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  accountId: {type: string, required: true, minLength: 1, example: "4217"}
  zoneId: {type: string, pattern: "^[a-zA-Z0-9.-]*$"}
macros: {ZoneID: $request.imp.0.ext.bidder.zoneId, AccountID: $param.accountId}
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
