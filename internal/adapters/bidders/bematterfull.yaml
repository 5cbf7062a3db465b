endpoint: "http://prebid-srv.mtflll-system.live/?pid={{.SourceId}}&host={{.Host}}"
maintainer: {email: adops@bematterfull.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  supports: [redirect]
params:
  env: {type: string, required: true, minLength: 1, example: "4217"}
  pid: {type: string, required: true, minLength: 1, example: "4217"}
macros: {Host: $param.env, SourceId: $param.pid}
split: imp
bid_type: []
response: [{set: {bid.type: $bid.ext.prebid.type, response.cur: USD}}]
