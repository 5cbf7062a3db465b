endpoint: http://colossusssp.com/?c=o&m=rtb
maintainer: {email: support@colossusmediassp.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://sync.colossusssp.com/pbs.gif?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  TagID: string
  groupId: {type: string, example: "4217"}
oneOf: [[TagID], [groupId]]
split: imp
request: [{set: {imp.tagid: {present: $param.TagID}}}]
bid_type: [$bid.ext.mediaType, {imp: [banner, video]}]
response:
  - set: {response.cur: USD}
  - {set: {bid.type: native}, when: {bid.ext.mediaType: native}}
