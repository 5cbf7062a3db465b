endpoint: https://hb-ss.omnitagjs.com/broker/bid?partnerId=19340f4f097d16f41f34fc0274981ca4
gvlVendorID: 259
maintainer: {email: core@adyoulike.com}
modifyingVastXmlAllowed: true
capabilities: {site: {mediaTypes: [banner, video, native]}}
userSync:
  iframe:
    url: "https://visitor.omnitagjs.com/visitor/isync?uid=19340f4f097d16f41f34fc0274981ca4&name=PrebidServer&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&url={{.RedirectURL}}"
    userMacro: "[BUYER_USERID]"
  redirect:
    url: "https://visitor.omnitagjs.com/visitor/bsync?uid=19340f4f097d16f41f34fc0274981ca4&name=PrebidServer&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&url={{.RedirectURL}}"
    userMacro: "[BUYER_USERID]"
params:
  placement: {type: string, required: true, example: "4217"}
  campaign: string
  track: string
  creative: string
  source: string
  debug: string
headers: {X-Openrtb-Version: "2.5"}
request:
  - floor_currency: USD
  - set: {imp.tagid: {present: $param.placement}, request.cur: [USD]}
bid_type: [{imp: [banner, video, native]}, banner]
response: [{set: {response.cur: USD}}]
