endpoint: "http://{{.Region}}.clydo.io/{{.PartnerId}}"
endpointCompression: gzip
maintainer: {email: cto@clydo.io}
geoscope: [global]
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
params:
  partnerId: {type: string, required: true, minLength: 1, example: "4217"}
  region: {type: string, enum: [us, usw, eu, apac]}
split: imp
macros:
  Region: {lookup: $param.region, in: {usw: usw, eu: eu, apac: apac}, else: us}
  PartnerId: $param.partnerId
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: {first: [$request.device.ip, $request.device.ipv6]}
request: [{require: request.device}]
bid_type: [{imp: [audio, video, native]}, banner]
