endpoint: http://smartssp-us-east.iqzone.com/pserver
maintainer: {email: adops@iqzone.com}
userSync:
  iframe:
    url: "https://cs.iqzone.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
    userMacro: "[UID]"
  redirect:
    url: "https://cs.iqzone.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  placementId: string
  endpointId: {type: string, example: "4217"}
oneOf: [[placementId], [endpointId]]
platform: teqblaze
request:
  - {set: {imp.ext: {bidder: {type: publisher, placementId: $param.placementId}}}, when: param.placementId}
  - {set: {imp.ext: {bidder: {type: network, endpointId: $param.endpointId}}}, when: param.endpointId}
