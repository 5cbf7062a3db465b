endpoint: https://bidder.east2.pubwise.io/bid/pubwisedirect
gvlVendorID: 842
maintainer: {email: info@pubwise.io}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  supports: [redirect]
params:
  siteId: {type: string, required: true, example: "4217"}
  bidFloor: number
  isTest: boolean
bid_type: [{imp: [banner, native, video]}]
response: [{set: {response.cur: USD}}]
