endpoint: https://s2s.sportslocalmedia.com/openrtb2/auction
maintainer: {email: tech@akcelo.io}
capabilities: {site: {mediaTypes: [banner, video, native]}}
params:
  adUnitID: {type: number, required: true, example: 4217}
  siteId: {type: number, required: true, example: 4217}
  test: number
request:
  - set: {request.site.publisher.ext: {prebid: {parentAccount: {first: ["${request.imp.0.ext.bidder.siteId}", "0"]}}}}
  - set: {imp.ext: {akcelo: $param}}
bid_type: [mtype, {value: $bid.ext.prebid.type, unless: bid.mtype}]
response: [{set: {response.cur: USD}}]
