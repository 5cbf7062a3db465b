endpoint: "https://bids-{{.ZoneID}}.bidder.kayzen.io/?exchange={{.AccountID}}"
gvlVendorID: 528
maintainer: {email: platform-dev@kayzen.io}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  zone: {type: string, required: true, pattern: "^[a-zA-Z0-9.-]+$", minLength: 1, example: "4217"}
  exchange: {type: string, required: true, minLength: 1, example: "4217"}
hook: first_imp
macros: {ZoneID: $param.zone, AccountID: $param.exchange}
request: [{drop: [imp.ext], when: hook.first_imp}]
bid_type: [{imp: [banner, video, native]}, banner]
response: [{set: {response.cur: USD}}]
