endpoint: https://ib.beintoo.com/um
gvlVendorID: 618
maintainer: {email: adops@beintoo.com}
capabilities: {site: {mediaTypes: [banner]}}
userSync:
  key: Beintoo
  iframe:
    url: "https://ib.beintoo.com/um?ssp=pbs&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  tagid: {type: string, required: true, pattern: '^[+-]?0*[1-9]\d*$', example: "4217"}
  bidfloor: string
hook: secure_page
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
  Referer: $request.site.page
request:
  - set: {imp.tagid: $param.tagid, imp.secure: $hook.secure}
  - {set: {imp.bidfloor: $param.bidfloor}, when: {positive: param.bidfloor}}
  - {banner_size: take, when: {imp.banner.w: null, imp.banner.h: null}}
  - drop: [imp.ext]
bid_type: [banner]
response: [{set: {response.cur: USD, bid.impid: $bid.id}}]
