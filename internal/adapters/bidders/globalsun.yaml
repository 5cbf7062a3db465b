endpoint: http://endpoint.globalsun.io/pserver
maintainer: {email: prebid@globalsun.io}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://cs.globalsun.io/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
split: imp
request: [{set: {imp.ext: {bidder: {type: publisher, placementId: $param.placementId}}}}]
bid_type: [{imp: [banner, video, native]}]
