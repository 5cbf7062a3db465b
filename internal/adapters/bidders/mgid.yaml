endpoint: https://prebid.mgid.com/prebid/
gvlVendorID: 358
maintainer: {email: prebid@mgid.com}
capabilities: {site: &all {mediaTypes: [banner, native]}, app: *all}
userSync:
  redirect:
    url: "https://cm.mgid.com/m?cdsp=363893&adu={{.RedirectURL}}"
    userMacro: "{muidn}"
params:
  accountId: {type: string, required: true, example: "4217"}
  placementId: string
  cur: string
  currency: string
  bidfloor: {type: number, also: [bidFloor]}
path: $param.accountId
request:
  - fill: {request.tmax: 200}
  - set: {imp.tagid: {first: ["${param.placementId}/${imp.id}", $imp.id]}}
  - {set: {imp.bidfloor: $param.bidfloor}, when: {positive: param.bidfloor}}
  - {set: {imp.bidfloorcur: $param.cur}, unless: {param.cur: USD}}
  - {set: {imp.bidfloorcur: $param.currency}, unless: {param.currency: USD}}
  - require: param.accountId
bid_type: [banner]
response: [{set: {bid.type: $bid.ext.crtype}}]
