endpoint: http://rt.marphezis.com/pbs
maintainer: {email: prebid@onlinemediasolutions.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
params:
  pid: {type: string, minLength: 5, example: a4217}
  publisherId: {type: integer, minimum: 10000}
anyOf: [[pid], [publisherId]]
query: {publisherId: {first: [$request.imp.0.ext.bidder.pid, $request.imp.0.ext.bidder.publisherId]}}
bid_type: [mtype, banner]
response:
  - set: {response.cur: USD}
  - {set: {bid.video.duration: {first: [$bid.dur, 0]}, bid.video.primary_category: $bid.cat.0}, when: {bid.type: video}}
