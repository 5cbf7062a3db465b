endpoint: https://bid.smartclip.net/bid/1005
gvlVendorID: 115
maintainer: {email: bidding@smartclip.tv}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [video]}, app: *all}
params:
  tagId: {type: string, required: true, example: "4217"}
  publisherId: {type: string, required: true, example: "4217"}
  siteId: {type: string, example: "4217"}
  appId: string
  bundleId: string
  storeUrl: string
oneOf: [[siteId], [appId]]
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  Forwarded: for=${request.device.ip}
  X-Forwarded-For: $request.device.ip
bid_type: [video]
