endpoint: https://eu1.oraki.io/pserver
maintainer: {email: prebid@oraki.io}
userSync:
  redirect:
    url: "https://sync.oraki.io/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
platform: teqblaze
