disabled: true
maintainer: {email: pangle_dsp@bytedance.com}
modifyingVastXmlAllowed: true
capabilities: {app: {mediaTypes: [banner, video, native]}}
params:
  token: {type: string, required: true, pattern: ".+", example: "4217"}
  appid: {type: string, pattern: "[0-9]+"}
  placementid: {type: string, pattern: "[0-9]+"}
hook: pangle
headers: {Content-Type: application/json, TOKEN: $param.token}
split: imp
request:
  - {require: [param.appid, param.placementid], when: {any: [param.appid, param.placementid]}}
bid_type: [{lookup: $bid.ext.pangle.adtype, in: {1: banner, 2: banner, 5: native, 7: video, 8: video}}]
