disabled: true
endpoint: https://an.epom.com/ortb
gvlVendorID: 849
maintainer: {email: support@epom.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
request: [{require: request.device.ip}]
bid_type: [{imp: [banner, video, native]}, banner]
response: [{set: {response.cur: USD}}]
