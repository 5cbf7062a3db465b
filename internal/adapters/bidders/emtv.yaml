endpoint: https://us-east-ep.engagemedia.tv/pserver
maintainer: {email: support@engagemedia.tv}
userSync:
  redirect:
    url: "https://cs.engagemedia.tv/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
platform: teqblaze
bid_type: [{imp: [banner, video, native]}]
