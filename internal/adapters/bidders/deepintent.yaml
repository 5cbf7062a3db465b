endpoint: https://prebid.deepintent.com/prebid
gvlVendorID: 541
maintainer: {email: prebiddev@deepintent.com}
geoscope: [USA]
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
userSync:
  redirect:
    url: "https://match.deepintent.com/usersync/136?id=unk&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  tagId: {type: string, required: true, example: "4217"}
  user: {personal: true}
split: imp
request:
  - set: {imp.tagid: {present: $param.tagId}, imp.displaymanager: di_prebid, imp.displaymanagerver: 2.0.0}
  - {banner_size: fill, when: {imp.banner.w: null, imp.banner.h: null}}
bid_type: [{imp: [banner]}]
response: [{set: {response.cur: USD}}]
