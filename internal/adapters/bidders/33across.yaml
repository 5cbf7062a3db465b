endpoint: https://ssc.33across.com/api/v1/s2s
gvlVendorID: 58
maintainer: {email: headerbidding@33across.com}
geoscope: ["!EEA"]
capabilities: {site: {mediaTypes: [banner, video]}}
userSync:
  iframe:
    url: "https://ssc-cms.33across.com/ps/?m=xch&rt=html&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&ru={{.RedirectURL}}&id=zzz000000000002zzz"
    userMacro: "33XUSERID33X"
params:
  productId: {type: string, required: true, example: inview}
  zoneId: {type: string, required: true, also: [siteId], example: "4217"}
split: {by: [$param.productId, $param.zoneId]}
request:
  - {require: [imp.video.w, imp.video.h, imp.video.protocols, imp.video.mimes, imp.video.playbackmethod], when: imp.video}
  - {fill: {imp.video.startdelay: 0}, when: [imp.video, {param.productId: instream}]}
  - set: {imp.ext: {ttx: {prod: {present: $param.productId}, zoneid: $param.zoneId}}}
  - set: {request.ext: {ttx: {caller: $request.ext.ttx.caller}}}
  - append: {request.ext.ttx.caller: {name: Prebid-Server, version: n/a}}
bid_type: [$bid.ext.ttx.mediaType, banner]
response: [{set: {response.cur: USD}}]
