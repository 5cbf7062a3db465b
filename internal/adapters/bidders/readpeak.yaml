endpoint: https://dsp.readpeak.com/header/prebid
gvlVendorID: 290
maintainer: {email: devteam@readpeak.com}
geoscope: [EEA]
capabilities: {site: &all {mediaTypes: [banner, native]}, app: *all}
params:
  publisherId: {type: string, required: true, example: "4217"}
  siteId: string
  bidfloor: number
  tagId: string
hook: readpeak
request:
  - drop: [place.publisher]
  - {set: {place.publisher.id: {present: $param.publisherId}, place.id: $param.siteId}, per: imp}
bid_type: [mtype]
response:
  - price_macro: [adm, nurl, burl]
  - set: {bid.meta.advertiserDomains: $bid.adomain}
