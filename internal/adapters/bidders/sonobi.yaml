endpoint: https://apex.go.sonobi.com/prebid?partnerid=71d9d3d8af
gvlVendorID: 104
maintainer: {email: apex.prebid@sonobi.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://sync.go.sonobi.com/uc.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&loc={{.RedirectURL}}"
    userMacro: "[UID]"
  redirect:
    url: "https://sync.go.sonobi.com/us.gif?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&loc={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  TagID: {type: string, required: true, example: "4217"}
split: imp
request:
  - floor_currency: USD
  - set: {imp.tagid: {present: $param.TagID}, request.cur: [USD]}
bid_type: [{imp: [banner, video, native]}]
response: [{set: {response.cur: USD}}]
