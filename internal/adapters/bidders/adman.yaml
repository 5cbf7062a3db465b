endpoint: http://pub.admanmedia.com/?c=o&m=ortb
gvlVendorID: 149
maintainer: {email: prebid@admanmedia.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://sync.admanmedia.com/pbs.gif?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  TagID: {type: string, required: true, example: "4217"}
split: imp
request: [{set: {imp.tagid: {present: $param.TagID}}}]
bid_type: [{imp: [banner, video]}]
response: [{set: {response.cur: USD}}]
