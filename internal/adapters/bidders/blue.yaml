endpoint: https://prebid-us-east-1.getblue.io/?src=prebid
gvlVendorID: 620
maintainer: {email: prebid@getblue.io}
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
userSync:
  supports: [redirect]
params:
  placementId: string
  publisherId: {type: string, required: true, example: "4217"}
bid_type: [banner]
