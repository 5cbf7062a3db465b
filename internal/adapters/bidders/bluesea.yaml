endpoint: https://bid.bluevoox.com/rtb/prebid
endpointCompression: gzip
gvlVendorID: 1294
maintainer: {email: prebid@blueseasx.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  pubid: {type: string, required: true, pattern: "^[0-9]+$", example: "4217"}
  token: {type: string, required: true, pattern: "[0-9|a-z|A-Z]{16}", example: "4217421742174217"}
hook: bluesea
query: {pubid: $param.pubid, token: $param.token}
split: imp
bid_type: [$bid.ext.mediatype]
