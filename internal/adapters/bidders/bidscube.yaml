endpoint: http://supply.bidscube.com/?c=o&m=rtb
maintainer: {email: support@bidscube.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
  customParams: object
split: imp
request: [{set: {imp.ext: $param}}]
bid_type: [$bid.ext.prebid.type, {value: banner, unless: {bid.ext.prebid.type: null}}]
response: [{set: {response.cur: USD}}]
