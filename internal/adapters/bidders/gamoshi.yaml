endpoint: https://rtb.gamoshi.io
gvlVendorID: 644
maintainer: {email: dev@gamoshi.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://rtb.gamoshi.io/user_sync_prebid?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&rurl={{.RedirectURL}}"
    userMacro: "[gusr]"
params:
  supplyPartnerId: {type: string, required: true, example: "4217"}
  favoredMediaType: string
hook: first_seat
path: r/${param.supplyPartnerId}/bidr
query: {bidder: prebid-server}
headers:
  X-Openrtb-Version: "2.4"
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
request:
  - require: request.imp.0.ext.bidder.supplyPartnerId
  - {banner_size: fill, when: {imp.banner.w: null, imp.banner.h: null}}
bid_type: [{imp: [video]}, banner]
response: [{set: {response.cur: USD}}]
