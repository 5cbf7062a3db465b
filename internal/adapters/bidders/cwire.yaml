endpoint: https://ortb.cwi.re/v1/bid
endpointCompression: gzip
gvlVendorID: 1081
maintainer: {email: devs@cwire.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://prebid.cwi.re/v1/usersync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&rd={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://prebid.cwi.re/v1/usersync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&rd={{.RedirectURL}}"
    userMacro: $UID
params:
  placementId: integer
  domainId: integer
  pageId: integer
  cwcreative: string
  cwdebug: boolean
  cwfeatures: {type: array, items: string}
bid_type: [mtype]
