endpoint: http://endpoint.globalsun.io/pserver
maintainer: {email: prebid@globalsun.io}
userSync:
  redirect:
    url: "https://cs.globalsun.io/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
platform: beyondmedia
