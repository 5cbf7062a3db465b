endpoint: https://g.ezoic.net/ezoic/prebid/adapter/ortb
gvlVendorID: 347
maintainer: {email: prebid@ezoic.com}
geoscope: [global]
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  placementId: string
bid_type: [mtype]
