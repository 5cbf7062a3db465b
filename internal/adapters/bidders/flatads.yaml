endpoint: "https://bid.rtbshark.com/api/rtbs/adx/rtb?x-net-id={{.PublisherID}}&x-net-token={{.TokenID}}"
endpointCompression: gzip
maintainer: {email: adxbusiness@flat-ads.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  token: {type: string, required: true, minLength: 1, example: "4217"}
  publisherId: {type: string, required: true, minLength: 1, example: "4217"}
split: imp
macros: {PublisherID: $param.publisherId, TokenID: $param.token}
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
bid_type: [{imp: [banner, video, native]}]
