endpoint: http://ssp.videowalldirect.com/pserver
maintainer: {email: info@bold-win.com}
userSync:
  redirect:
    url: "https://sync.videowalldirect.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
platform: teqblaze
