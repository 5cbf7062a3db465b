endpoint: https://endpoint1.smoot.ai/pserver
maintainer: {email: info@smoot.ai}
userSync:
  redirect:
    url: "https://usync.smxconv.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
platform: teqblaze
