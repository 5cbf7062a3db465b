endpoint: http://prebid.loopmertb.com
gvlVendorID: 109
maintainer: {email: prebid@loopme.com}
geoscope: [global]
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
params:
  publisherId: {type: string, required: true, minLength: 1, example: "4217"}
  bundleId: {type: string, minLength: 1}
  placementId: {type: string, minLength: 1}
split: imp
bid_type: [mtype]
