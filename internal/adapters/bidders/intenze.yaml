endpoint: "http://lb-east.intenze.co/?pass={{.AccountID}}"
maintainer: {email: connect@intenze.co}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  accountId: {type: string, required: true, minLength: 1, example: "4217"}
platform: aceex
hook: first_imp
macros: {AccountID: $param.accountId}
bid_type: [mtype]
