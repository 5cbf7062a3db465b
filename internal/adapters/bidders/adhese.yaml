endpoint: "https://ads-{{.AccountID}}.adhese.com/openrtb2"
gvlVendorID: 553
maintainer: {email: info@adhese.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
params:
  account: {type: string, required: true, pattern: "^[a-zA-Z0-9.-]+$", minLength: 1, example: "4217"}
  location: {type: string, required: true, minLength: 1, example: "4217"}
  format: {type: string, required: true, example: "4217"}
  targets: object
hook: first_bid
macros: {AccountID: $param.account}
# Adhese fills only the first imp.
request:
  - set: {imp.ext: {adhese: {SL: [{first: ["${param.location}-${param.format}", "${param.location}-"]}]}}}
    merge: {imp.ext.adhese: $param.targets}
    when: hook.first_imp
bid_type:
  - {value: banner, unless: request.imp.0.video}
  - {value: video, unless: request.imp.0.banner}
response:
  - require: bid.ext
  - {drop: [bid.ext], unless: bid.ext.adhese}
  - set: {bid.ext: $bid.ext.adhese}
