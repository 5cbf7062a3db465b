endpoint: https://bid.essrtb.com/bid/prebid_server_rtb_call
endpointCompression: gzip
maintainer: {email: bidding-support@kobler.no}
geoscope: [NOR, SWE, DNK]
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
params:
  test: boolean
hook: kobler
alternate:
  - {when: {request.imp.0.ext.bidder.test: true}, endpoint: "https://bid-service.dev.essrtb.com/bid/prebid_server_rtb_call"}
request:
  - drop: [request.user, request.device.ip, request.device.ipv6]
  - floor_currency: USD
bid_type: [banner]
response: [{set: {bid.type: $bid.ext.prebid.type}, when: {bid.ext.prebid.type: [video, audio, native]}}]
