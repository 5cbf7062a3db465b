endpoint: "https://bid.adview.com/agent/thirdAdxService/{{.AccountID}}"
endpointCompression: gzip
gvlVendorID: 1022
maintainer: {email: partner@adview.com}
modifyingVastXmlAllowed: true
capabilities: {app: {mediaTypes: [banner, video, native]}}
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
  accountId: {type: string, required: true, minLength: 1, example: "4217"}
macros: {AccountID: $param.accountId}
split: imp
request:
  - set: {imp.tagid: $param.placementId, request.cur: [USD]}
  - banner_size: set
  - floor_currency: USD
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
