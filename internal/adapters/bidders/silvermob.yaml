endpoint: "http://{{.Host}}.silvermob.com/marketplace/api/dsp/bid/{{.ZoneID}}"
maintainer: {email: support@silvermob.com}
capabilities: {app: {mediaTypes: [banner, video, native]}}
params:
  zoneid: {type: string, required: true, example: "4217"}
  host: {type: string, required: true, example: eu}
macros: {Host: $param.host, ZoneID: $param.zoneid}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
split: imp
request: [{require: {param.host: [eu, us, apac, global]}}]
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
