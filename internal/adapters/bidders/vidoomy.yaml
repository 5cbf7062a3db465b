endpoint: https://p.vidoomy.com/api/rtbserver/pbs
gvlVendorID: 380
maintainer: {email: support@vidoomy.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://vid.vidoomy.com/sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "{{VID}}"
params:
  zoneId: {type: string, required: true, minLength: 1, example: "4217"}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
split: imp
request:
  - {banner_size: set, when: {imp.banner.w: null}}
  - {banner_size: set, when: {imp.banner.h: null}}
  - {require: [imp.banner.w, imp.banner.h], when: imp.banner}
bid_type: [{imp: [video, banner]}]
response: [{set: {response.cur: USD}}]
