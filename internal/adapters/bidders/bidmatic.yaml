endpoint: http://adapter.bidmatic.io/pbs/ortb
gvlVendorID: 1134
maintainer: {email: advertising@bidmatic.io}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  supports: [iframe]
params:
  placementId: integer
  siteId: integer
  source: {type: [integer, string], required: true, example: 4217}
  bidFloor: number
query: {source: &source {number: {present: $param.source}}}
split: {by: *source}
request:
  - {require: {positive: param.source}, unless: {param.source: 0}}
  - {set: {imp.bidfloor: $param.bidFloor}, when: {positive: param.bidFloor}}
  - set:
      imp.ext:
        bidmatic: {source: *source, placementId: $param.placementId, siteId: $param.siteId, bidFloor: $param.bidFloor}
bid_type: [{imp: [video, banner]}]
response: [{set: {bid.mtype: {lookup: $bid.type, in: {banner: 1, video: 2}}, response.cur: USD}}]
