endpoint: https://prd-prebid-bidder.adrino.io/openrtb/bid
gvlVendorID: 1072
maintainer: {email: dev@adrino.pl}
capabilities: {site: {mediaTypes: [native]}}
params:
  hash: {type: string, required: true, minLength: 1, example: "4217"}
bid_type: [native]
