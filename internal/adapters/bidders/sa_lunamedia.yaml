endpoint: http://balancer.lmgssp.com/pserver
gvlVendorID: 998
maintainer: {email: support@lunamedia.io}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://cookie.lmgssp.com/pserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  key: {type: string, required: true, example: "4217"}
  type: {type: string, required: true, enum: [network, publisher], example: network}
hook: first_bid
bid_type: []
response: [{set: {bid.type: $bid.ext.mediaType}}, {set: {response.cur: USD}}]
