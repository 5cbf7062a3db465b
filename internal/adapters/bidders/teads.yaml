endpoint: https://psrv.teads.tv/prebid-server/bid-request
gvlVendorID: 132
maintainer: {email: innov-ssp@teads.tv}
capabilities: {app: {mediaTypes: [banner, video]}}
params:
  placementId: {type: integer, required: true, minimum: 1, example: 4217}
request:
  - banner_size: set
  - set: {imp.tagid: $param.placementId, imp.ext: {kv: {placementId: $param.placementId}}}
bid_type: [{imp: [video, banner]}]
response:
  - require: [bid.ext.prebid.meta.rendererName, bid.ext.prebid.meta.rendererVersion]
  - set: {bid.meta: {rendererName: $bid.ext.prebid.meta.rendererName, rendererVersion: $bid.ext.prebid.meta.rendererVersion}}
