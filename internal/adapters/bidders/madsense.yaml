endpoint: https://ads.madsense.io/pbs
maintainer: {email: prebid@madsense.io}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
params:
  company_id: {type: string, required: true, minLength: 1, example: "4217"}
query: {company_id: {first: [{value: test, when: {request.test: 1}}, $param.company_id]}}
headers:
  X-Openrtb-Version: "2.6"
  User-Agent: $request.device.ua
  X-Forwarded-For: {first: [$request.device.ipv6, $request.device.ip]}
  Origin: $request.site.domain
  Referer: $request.site.ref
# Each banner imp has its own call, and video imps share one.
split: {by: {value: $imp.id, when: imp.banner}}
bid_type: [mtype]
response:
  - set: {response.cur: USD}
  - {set: {bid.video.duration: {first: [$bid.dur, 0]}, bid.video.primary_category: $bid.cat.0}, when: {bid.type: video}}
