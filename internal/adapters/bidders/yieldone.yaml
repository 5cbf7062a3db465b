endpoint: https://y.one.impact-ad.jp/hbs_imp
maintainer: {email: y1dev@platform-one.co.jp}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://y.one.impact-ad.jp/hbs_cs?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirectUri={{.RedirectURL}}"
    userMacro: $UID
params:
  placementId: {type: string, required: true, example: "4217"}
request: [{banner_size: set, when: {imp.banner.w: null, imp.banner.h: null}}]
bid_type: [{imp: [banner, video]}]
