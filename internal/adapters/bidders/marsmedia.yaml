endpoint: https://bid306.rtbsrv.com/bidder/?bid=f3xtet
gvlVendorID: 776
maintainer: {email: prebid@mars.media}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://dmp.rtbsrv.com/dmp/profiles/cm?p_id=179&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "${UUID}"
params:
  zoneId: {type: [integer, string], example: 4217}
hook: first_seat
query: {zone: $param.zoneId}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
request:
  - require: request.imp.0.ext.bidder.zoneId
  - {require: [imp.banner.w, imp.banner.h], when: imp.banner, unless: imp.banner.format}
  - banner_size: set
  - set: {request.at: 1}
bid_type: [{imp: [video]}, banner]
response: [{set: {response.cur: USD}}]
