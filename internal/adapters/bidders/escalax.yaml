endpoint: "http://bidder_us.escalax.io/?partner={{.SourceId}}&token={{.AccountID}}&type=pbs"
endpointCompression: gzip
maintainer: {email: connect@escalax.io}
geoscope: [global]
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  accountId: {type: string, required: true, minLength: 1, example: "4217"}
  sourceId: {type: string, required: true, minLength: 1, example: "4217"}
platform: blasto
hook: first_imp
request: [{drop: [imp.ext], when: hook.first_imp}]
bid_type: [mtype]
