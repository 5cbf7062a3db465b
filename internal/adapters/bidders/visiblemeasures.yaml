endpoint: https://us-e.visiblemeasures.com/pserver
maintainer: {email: Support@visiblemeasures.com}
userSync:
  redirect:
    url: "https://cs.visiblemeasures.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
platform: teqblaze
bid_type: [{imp: [banner, video, native]}]
