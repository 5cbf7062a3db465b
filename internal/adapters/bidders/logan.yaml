endpoint: http://USeast2.logan.ai/pserver
maintainer: {email: support@logan.ai}
userSync:
  redirect:
    url: "https://ssp-cookie.logan.ai/pserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
platform: teqblaze
request: [{set: {imp.ext: {bidder: {type: publisher, placementId: $param.placementId}}}}]
bid_type: [{imp: [banner, video, native]}]
