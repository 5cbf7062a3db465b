endpoint: https://endpoint1.qt.io/pserver
gvlVendorID: 1331
maintainer: {email: qtssp-support@qt.io}
userSync:
  redirect:
    url: "https://cs.qt.io/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
platform: teqblaze
