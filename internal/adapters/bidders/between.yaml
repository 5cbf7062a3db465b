endpoint: "http://{{.Host}}.betweendigital.com/openrtb_bid?sspId={{.PublisherID}}"
gvlVendorID: 724
maintainer: {email: buying@betweenx.com}
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
userSync:
  redirect:
    url: "https://ads.betweendigital.com/match?bidder_id=pbs&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&callback_url={{.RedirectURL}}"
    userMacro: "${USER_ID}"
params:
  host: {type: string, required: true, enum: [lbs-eu1.ads, lbs-ru1.ads, lbs-us-east1.ads, lbs-asia1.ads], example: lbs-eu1.ads}
  publisher_id: {type: string, required: true, example: "4217"}
hook: between
macros: {Host: $hook.host, PublisherID: $hook.publisher_id}
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
  Referer: $request.site.page
request:
  - require: hook.publisher_id
  - {banner_size: take, when: {imp.banner.w: null, imp.banner.h: null}}
  - set: {imp.secure: $hook.secure}
bid_type: [banner]
response: [{set: {response.cur: USD}}]
