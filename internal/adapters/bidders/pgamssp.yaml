endpoint: http://us-east.pgammedia.com/pserver
gvlVendorID: 1353
maintainer: {email: info@pgammedia.com}
userSync:
  redirect:
    url: "https://cs.pgammedia.com/pserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
platform: teqblaze
hook: pgamssp
response: [{set: {bid.type: audio}, when: {bid.mtype: 3}}]
