endpoint: https://rtbbid.zmaticoo.com/prebid/bid
maintainer: {email: adam.li@eclicktech.com.cn}
capabilities: {app: {mediaTypes: [banner, video, native]}}
params:
  pubId: {type: string, required: true, minLength: 1, example: "4217"}
  zoneId: {type: string, required: true, minLength: 1, example: "4217"}
  user: {personal: true}
  device: {personal: [device_id, location]}
request: [{native: wrap}]
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
