endpoint: http://prebid.axis-marketplace.com/pbserver
maintainer: {email: help@axis-marketplace.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://cs.axis-marketplace.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  integration: {type: string, required: true, minLength: 6, maxLength: 6, example: "421742"}
  token: {type: string, required: true, minLength: 6, maxLength: 6, example: "421742"}
split: imp
request: [{set: {imp.ext: {bidder: {integration: $param.integration, token: $param.token}}}}]
bid_type: [{imp: [banner, video, native]}]
