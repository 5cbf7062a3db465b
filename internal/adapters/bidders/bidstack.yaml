endpoint: https://server.bidstack.com/openrtb
endpointCompression: gzip
gvlVendorID: 462
maintainer: {email: tech@bidstack.com}
modifyingVastXmlAllowed: true
capabilities: {app: {mediaTypes: [video]}}
params:
  publisherId: {type: string, required: true, minLength: 1, example: "4217"}
  placementId: string
  consent: boolean
headers: {Content-Type: application/json, Authorization: "Bearer ${param.publisherId}"}
request: [{floor_currency: USD}]
bid_type: [video]
