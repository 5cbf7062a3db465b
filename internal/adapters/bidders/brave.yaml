endpoint: "http://point.braveglobal.tv/?t=3&partner={{.PublisherID}}"
gvlVendorID: 869
maintainer: {email: support@thebrave.io}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  placementId: {type: string, required: true, example: "4217"}
hook: first_seat
macros: {PublisherID: $param.placementId}
request: [{drop: [imp.ext], when: hook.first_imp}]
bid_type: [{imp: [video, native]}, banner]
response: [{set: {response.cur: USD}}]
