endpoint: https://display.bfmio.com/prebid_display
extra_info: '{"video_endpoint":"https://reachms.bfmio.com/bid.json?exchange_id"}'
gvlVendorID: 335
maintainer: {email: prebid@beachfront.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://sync.bfmio.com/sync_s2s?gdpr={{.GDPR}}&us_privacy={{.USPrivacy}}&url={{.RedirectURL}}"
    userMacro: "[io_cid]"
params:
  appId: {type: string, example: "4217"}
  appIds: {type: object, properties: {video: string, banner: string}}
  bidfloor: number
  videoResponseType: string
oneOf: [[appIds], [appId]]
hook: beachfront
macros: {AppID: {first: [$param.appId, $param.appIds.video]}}
alternate:
  - {when: imp.video, endpoint: "${host.extra_info.video_endpoint}={{.AppID}}"}
  - {when: imp.video, endpoint: "https://reachms.bfmio.com/bid.json?exchange_id={{.AppID}}"}
headers:
  User-Agent: $request.device.ua
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
  Cookie: __io_cid=${request.user.buyeruid}
# The hook puts all banners in one call, and each video in its own.
request:
  - {require: {any: [param.appId, param.appIds.banner]}, when: imp.banner}
  - {require: {any: [param.appId, param.appIds.video]}, when: imp.video}
  - fill: {imp.video.w: 300, imp.video.h: 250}
    drop: [imp.ext]
  - fill:
      request.cur: [USD]
      request.device.devicetype: {first: [{value: 2, when: request.site}, 1]}
      request.device.ip: {value: 255.255.255.255, unless: {param.videoResponseType: nurl}}
    drop: [request.ext]
    when: imp.video
bid_type: [{value: video, when: request.imp.0.video}, banner]
response:
  - set: {bid.video.duration: $bid.ext.duration, bid.video.primary_category: $bid.cat.0}
    when: {positive: bid.ext.duration}
  - set: {response.cur: USD}
