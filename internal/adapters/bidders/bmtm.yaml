endpoint: https://one.elitebidder.com/api/pbs
maintainer: {email: product@brightmountainmedia.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  supports: [redirect]
params:
  placement_id: {type: number, required: true, minimum: 1, example: 4217}
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: {first: [$request.device.ip, $request.device.ipv6]}
  Referer: $request.site.page
split: imp
request:
  - set: {imp.tagid: $param.placement_id}
  - drop: [imp.ext]
bid_type: [{imp: [banner, video]}, banner]
response: [{set: {response.cur: USD}}]
