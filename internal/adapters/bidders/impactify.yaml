endpoint: https://sonic.impactify.media/bidder
gvlVendorID: 606
maintainer: {email: contact@impactify.io}
capabilities: {site: {mediaTypes: [banner, video]}}
userSync:
  iframe:
    url: "https://sonic.impactify.media/static/cookie_sync.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect_url={{.RedirectURL}}"
    userMacro: "{IMPACTIFY_UID}"
params:
  appId: {type: string, required: true, minLength: 1, example: "4217"}
  format: {type: string, required: true, minLength: 1, example: "4217"}
  style: {type: string, required: true, minLength: 1, example: "4217"}
hook: first_seat
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: {first: [$request.device.ip, $request.device.ipv6]}
  Referer: $request.site.page
  Cookie: uids=${request.user.buyeruid}
request:
  - floor_currency: USD
  - set: {request.cur: [USD], imp.ext: {impactify: {appId: $param.appId, format: $param.format, style: $param.style}}}
bid_type: [{imp: [banner, video]}]
response: [{require: {positive: bid.price}}]
