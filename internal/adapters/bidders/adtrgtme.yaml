endpoint: https://z.cdn.adtarget.market/ssp
maintainer: {email: info@adtarget.me}
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
params:
  site_id: {type: integer, required: true, example: 4217}
query: {s: {present: $param.site_id}, prebid: ""}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
split: imp
request: [{drop: [imp.ext]}]
bid_type: [{imp: [banner]}]
