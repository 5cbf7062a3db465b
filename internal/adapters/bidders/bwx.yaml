endpoint: "http://rtb.boldwin.live?pid={{.SourceId}}&host={{.Host}}&pbs=1"
maintainer: {email: prebid@bold-win.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  supports: [redirect]
params:
  env: {type: string, minLength: 1}
  pid: {type: string, required: true, minLength: 1, example: "4217"}
split: imp
macros: {Host: $param.env, SourceId: $param.pid}
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
