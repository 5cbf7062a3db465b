endpoint: https://goldlayer-api.prod.gbads.net/openrtb/2.5/auction
endpointCompression: gzip
gvlVendorID: 580
maintainer: {email: engineering@goldbach.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  publisherId: {type: string, required: true, minLength: 1, example: "4217"}
  slotId: {type: string, required: true, minLength: 1, example: "4217"}
  customTargeting: object
hook: goldbach
split: {by: $param.publisherId}
request:
  - set:
      request.id: ${request.id}_${param.publisherId}
      request.ext: {goldbach: {publisherId: $param.publisherId, mockResponse: $request.ext.goldbach.mockResponse}}
      imp.ext: {goldbach: {slotId: $param.slotId}}
bid_type: [$bid.ext.prebid.type]
