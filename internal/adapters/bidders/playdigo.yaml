endpoint: https://server.playdigo.com/pserver
gvlVendorID: 1302
maintainer: {email: yr@playdigo.com}
geoscope: [USA]
userSync:
  iframe:
    url: "https://cs.playdigo.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
    userMacro: "[UID]"
  redirect:
    url: "https://cs.playdigo.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
platform: teqblaze
response: [{set: {bid.type: audio}, when: {bid.mtype: 3}}]
