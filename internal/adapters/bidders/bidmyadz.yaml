endpoint: http://endpoint.bidmyadz.com/c0f68227d14ed938c6c49f3967cbe9bc
maintainer: {email: contact@bidmyadz.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://cookie-sync.bidmyadz.com/c0f68227d14ed938c6c49f3967cbe9bc?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&red={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  placementId: {type: string, required: true, example: "4217"}
hook: first_bid
headers: {X-Openrtb-Version: "2.5"}
request:
  - require: [{request.imp.1.id: null}, request.device.ua, {any: [request.device.ip, request.device.ipv6]}]
bid_type: []
response: [{set: {bid.type: $bid.ext.mediaType, response.cur: USD}}]
