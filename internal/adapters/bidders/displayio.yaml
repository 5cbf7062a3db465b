endpoint: "https://prebid.display.io/?publisher={{.PublisherID}}"
endpointCompression: gzip
maintainer: {email: contact@display.io}
geoscope: [global]
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
params:
  publisherId: {type: string, required: true, example: "4217"}
  inventoryId: {type: string, required: true, example: "4217"}
  placementId: {type: string, required: true, example: "4217"}
hook: one_seat
split: imp
macros: {PublisherID: $param.publisherId}
headers: {X-Openrtb-Version: "2.5"}
request:
  - floor_currency: USD
  - set:
      imp.bidfloorcur: USD
      request.ext.displayio: {placementId: {present: $param.placementId}, inventoryId: {present: $param.inventoryId}}
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
