endpoint: https://ex.ingage.tech/v1/prebidserver
endpointCompression: gzip
extra_info: '{"app_endpoint":"https://aex.ingage.tech/v1/prebidserver"}'
gvlVendorID: 910
maintainer: {email: prebid@insticator.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://usync.ingage.tech?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  adUnitId: {type: string, required: true, minLength: 1, example: "4217"}
  publisherId: {type: string, required: true, minLength: 1, example: "4217"}
hook: insticator
split: {by: $param.adUnitId}
alternate: [{when: request.app, endpoint: $host.extra_info.app_endpoint}]
query: {publisherId: $place.publisher.id}
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: {first: [$request.device.ip, $request.device.ipv6]}
  IP: $request.device.ip
request:
  - set:
      imp.ext: {insticator: {adUnitId: $param.adUnitId, publisherId: $param.publisherId}}
      request.ext: {insticator: {caller: $request.ext.insticator.caller}}
  - append: {request.ext.insticator.caller: [{name: Prebid-Server, version: n/a}]}
bid_type: [mtype, banner]
response:
  - set:
      bid.meta.mediaType: $bid.type
      bid.meta.seat: $seatbid.seat
      bid.meta.advertiserDomains: $bid.adomain
      bid.meta.primaryCatId: $bid.cat.0
  - {set: {bid.video.duration: {first: [$bid.dur, 0]}, bid.video.primary_category: $bid.cat.0}, when: {bid.type: video}}
