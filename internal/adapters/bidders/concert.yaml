endpoint: https://bids.concert.io/bids/openrtb
endpointCompression: gzip
maintainer: {email: support@concert.io}
geoscope: [global]
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, audio]}, app: *all}
params:
  partnerId: {type: string, required: true, minLength: 1, example: "4217"}
  placementId: integer
  site: string
  slot: string
  sizes: {type: array, items: {type: array, minItems: 2, maxItems: 2, items: integer}}
request: [{set: {request.ext.adapterVersion: 1.0.0, request.ext.partnerId: $param.partnerId}}]
bid_type: [mtype]
