endpoint: "http://{{.Host}}.bc-plugin.com/?c=o&m=rtb"
maintainer: {email: support@bidscube.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
  host: {type: string, required: true, pattern: "^[a-zA-Z0-9.-]+(:[0-9]+)?$", minLength: 1, example: "4217"}
  customParams: object
macros: {Host: $param.host}
split: {by: "${param.host} ${param.placementId}"}
bid_type: [$bid.ext.prebid.type, {value: banner, when: bid.ext.prebid.type}]
