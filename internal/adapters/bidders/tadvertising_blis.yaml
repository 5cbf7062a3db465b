endpoint: https://prebid-blis.tads.xplosion.de/bid
endpointCompression: gzip
gvlVendorID: 213
maintainer: {email: dev@emetriq.com}
geoscope: [GLOBAL]
modifyingVastXmlAllowed: true
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  publisherId: {type: string, required: true, minLength: 1, maxLength: 32, example: "4217"}
headers: {X-Supply-Partner-Id: $param.publisherId}
request: [{set: {place.publisher.id: $param.publisherId}}]
bid_type: [mtype]
response: [{price_macro: [adm, nurl, burl]}]
