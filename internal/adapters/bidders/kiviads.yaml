endpoint: http://lb.kiviads.com/pserver
maintainer: {email: prebid@kiviads.com}
userSync:
  redirect:
    url: "https://sync.kiviads.com/pserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
platform: teqblaze
bid_type: [{imp: [banner, video, native]}]
