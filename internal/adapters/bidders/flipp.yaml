endpoint: https://ads-flipp.com/flyer-locator-service/prebid_campaigns
maintainer: {email: prebid@flipp.com}
capabilities: {site: {mediaTypes: [banner]}}
params:
  publisherNameIdentifier: {type: string, required: true, minLength: 1, example: "4217"}
  creativeType: {type: string, required: true, enum: [NativeX, DTX], example: NativeX}
  siteId: {type: integer, required: true, example: 4217}
  zoneIds: {type: array, items: integer}
  userKey: {type: string, personal: true}
  ip: {type: string, personal: location}
  options: {type: object, properties: {startCompact: boolean, dwellExpand: boolean, contentCode: string}}
hook: flipp
split: imp
headers: {User-Agent: $request.device.ua}
request: [{require: request.device.ip}]
bid_type: [banner]
