endpoint: https://hb.gammaplatform.com/adx/request/
maintainer: {email: support@gammassp.com}
capabilities: {app: {mediaTypes: [banner, video]}}
userSync:
  supports: [iframe]
params:
  id: {type: string, required: true, example: "4217"}
  zid: {type: string, required: true, example: "4217"}
  wid: {type: string, required: true, example: "4217"}
hook: gamma
split: imp
query:
  id: $param.id
  zid: $param.zid
  wid: $param.wid
  bidid: $imp.id
  hb: pbmobile
  device_ip: $request.device.ip
  device_model: $request.device.model
  device_os: $request.device.os
  device_ua: $request.device.ua
  device_ifa: $request.device.ifa
  app_id: $request.app.id
  app_bundle: $request.app.bundle
  app_name: $request.app.name
headers:
  Accept: "*/*"
  Cache-Control: no-cache
  Connection: keep-alive
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
request: [{require: [param.id, param.zid, param.wid]}]
bid_type: [banner]
response: [{require: bid.adm}]
