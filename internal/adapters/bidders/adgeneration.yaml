endpoint: https://d.socdm.com/adsv/v1
maintainer: {email: ssp-ope@supership.jp}
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
params:
  id: {type: string, required: true, example: "4217"}
hook: adgeneration
query:
  posall: SSPLOC
  id: $param.id
  hb: "true"
  t: json3
  currency: $hook.currency
  sdkname: prebidserver
  adapterver: "1.0.3"
  sizes: $hook.sizes
  sdktype: {lookup: $request.device.os, in: {android: "1", ios: "2"}, else: "0"}
  tp: $request.site.page
  transactionid: $request.source.tid
  appbundle: $request.app.bundle
  appname: $request.app.name
  idfa: {value: $request.device.ifa, when: {request.device.os: ios}}
  advertising_id: {value: $request.device.ifa, when: {request.device.os: android}}
headers: {User-Agent: $request.device.ua, X-Forwarded-For: $request.device.ip}
split: imp
request: [{require: param.id}]
bid_type: [banner]
