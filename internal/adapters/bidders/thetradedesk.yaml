endpoint: "https://direct.adsrvr.org/bid/bidder/{{.SupplyId}}"
gvlVendorID: 21
maintainer: {email: Prebid-Maintainers@thetradedesk.com}
openrtb: {gpp-supported: true, version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  supports: [redirect, iframe]
params:
  publisherId: {type: string, required: true, minLength: 1, example: "4217"}
  supplySourceId: {type: string, minLength: 1}
macros: {SupplyId: {first: [$param.supplySourceId, $host.extra_info]}}
request:
  - banner_size: set
  - set: {place.publisher.id: $param.publisherId}
bid_type: [mtype]
response: [{price_macro: [adm, nurl, burl]}]
aliases:
  ttd:
    gvlVendorID: 21
