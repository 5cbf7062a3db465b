endpoint: https://pbs.ladsp.com/adrequest/prebidserver
maintainer: {email: prebid@so-netmedia.jp}
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
userSync:
  redirect:
    url: "https://cr-p31.ladsp.com/cookiesender/31?r=true&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ru={{.RedirectURL}}"
    userMacro: $UID
params:
  tid: {type: string, required: true, example: "4217"}
hook: one_seat
split: {by: $param.tid}
request:
  - require: param.tid
  - {set: {imp.tagid: $param.tid}, drop: [imp.ext]}
bid_type: [banner]
