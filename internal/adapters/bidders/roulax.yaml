endpoint: "http://dsp.rcoreads.com/api/{{.PublisherID}}?pid={{.AccountID}}"
maintainer: {email: bussiness@roulax.io}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  PId: {type: string, required: true, minLength: 1, example: "4217"}
  PublisherPath: {type: string, required: true, minLength: 1, example: "4217"}
macros: {PublisherID: $param.PublisherPath, AccountID: $param.PId}
bid_type: [mtype]
