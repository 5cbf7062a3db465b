endpoint: https://rtb.conative.network/openrtb2/auction
maintainer: {email: development@definemedia.de}
capabilities: {site: {mediaTypes: [banner, native]}}
params:
  mandantId: {type: integer, required: true, example: 4217}
  adslotId: integer
bid_type: [$bid.ext.prebid.type]
response: [{set: {response.cur: USD}}]
