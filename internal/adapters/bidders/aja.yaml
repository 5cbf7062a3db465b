endpoint: https://ad.as.amanad.adtdp.com/v1/bid/4
maintainer: {email: dev@aja-kk.co.jp}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://ad.as.amanad.adtdp.com/v1/sync/ssp?ssp=4&gdpr={{.GDPR}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "%s"
params:
  asi: {type: string, required: true, example: "4217"}
split: {by: $param.asi}
request:
  - set: {imp.tagid: {present: $param.asi}}
  - drop: [imp.ext]
bid_type: [{imp: [banner, video]}]
