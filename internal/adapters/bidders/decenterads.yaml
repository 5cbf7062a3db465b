endpoint: http://supply.decenterads.com/?c=o&m=rtb
maintainer: {email: support@decenterads.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
  customParams: object
split: imp
request: [{set: {imp.ext: $param}}]
bid_type: [{imp: [banner, video, native]}, banner]
response: [{set: {response.cur: USD}}]
