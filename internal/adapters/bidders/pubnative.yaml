endpoint: http://dsp.pubnative.net/bid/v1/request
gvlVendorID: 512
maintainer: {email: product@pubnative.net}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  zone_id: {type: integer, required: true, example: 4217}
  app_auth_token: {type: string, required: true, example: "4217"}
query: {apptoken: {present: $param.app_auth_token}, zoneid: {present: $param.zone_id}}
split: imp
request:
  - require: request.device.os
  - {require: [imp.banner.w, imp.banner.h], when: imp.banner, unless: imp.banner.format}
  - banner_size: fill
bid_type: [{imp: [video, native]}, banner]
response:
  - require: bid.price
  - set: {response.cur: USD}
