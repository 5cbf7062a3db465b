endpoint: https://ssp.theadx.com/request?pbs=1
gvlVendorID: 556
maintainer: {email: ssp@theadx.com}
debug: {allow: true}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  redirect:
    url: "https://ssp.theadx.com/cookie?redirect_url={{.RedirectURL}}&?pbs=1"
    userMacro: $UID
params:
  pid: {type: [integer, string], pattern: '^\d+$'}
  tagid: {type: [integer, string], pattern: '^\d+$', example: "4217"}
  wid: [integer, string]
anyOf: [[tagid], [pid, wid, tagid]]
headers:
  X-Openrtb-Version: "2.5"
  X-Test: "1"
  X-Device-User-Agent: $request.device.ua
  X-Real-IP: [$request.device.ipv6, $request.device.ip]
request: [{set: {imp.tagid: {present: $param.tagid}}}]
bid_type: [$bid.ext.prebid.type]
