endpoint: "https://gw-{{.ZoneID}}-bid.yeahtargeter.com/prebid/bid"
maintainer: {email: developer@yeahmobi.com}
capabilities: {app: {mediaTypes: [banner, video, native]}}
params:
  pubId: {type: string, required: true, minLength: 1, example: "4217"}
  zoneId: {type: string, required: true, minLength: 1, example: "4217"}
macros:
  ZoneID: $param.zoneId
  # For a host's own endpoint.
  Host: gw-${param.zoneId}-bid.yeahtargeter.com
request: [{native: wrap}]
bid_type: [{imp: [banner, video, native]}, banner]
response:
  - set: {bid.video.duration: {first: [$bid.ext.video.duration, 0]}}
  - set: {response.cur: USD}
