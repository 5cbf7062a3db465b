disabled: true
endpoint: https://acd.op.hicloud.com/ppsadx/getResult
gvlVendorID: 856
maintainer: {email: prebid@huawei.com}
modifyingVastXmlAllowed: true
capabilities: {app: {mediaTypes: [banner, video, native]}}
params:
  publisherid: {type: string, required: true, minLength: 1, example: "4217"}
  signkey: {type: string, required: true, minLength: 1, example: "4217"}
  keyid: {type: string, required: true, minLength: 1, example: "4217"}
  slotid: {type: string, required: true, minLength: 1, example: "4217"}
  adtype: {type: string, required: true, minLength: 1, example: banner}
  isTestAuthorization: string
hook: huaweiads
alternate:
  - {when: {hook.site: china}, endpoint: "https://acd.op.hicloud.com/ppsadx/getResult"}
  - {when: {hook.site: europe}, endpoint: "https://adx-dre.op.hicloud.com/ppsadx/getResult"}
  - {when: {hook.site: russia}, endpoint: "https://adx-drru.op.hicloud.com/ppsadx/getResult"}
  - {when: {hook.site: asia}, endpoint: "https://adx-dra.op.hicloud.com/ppsadx/getResult"}
headers: {Authorization: $hook.authorization, User-Agent: $request.device.ua}
request: [{require: request.app.bundle}]
bid_type: [{imp: [video, native, banner]}]
