endpoint: http://useast.quantumdex.io/auction/pbs
maintainer: {email: support@apacdex.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://sync.quantumdex.io/usersync/pbs?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
    userMacro: "[UID]"
  redirect:
    url: "https://sync.quantumdex.io/getuid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  placementId: string
  siteId: {type: string, example: "4217"}
  floorPrice: number
  geo: {personal: location}
oneOf: [[placementId], [siteId]]
headers: {X-Openrtb-Version: "2.5"}
request: [{set: {imp.ext: $param}}]
bid_type: []
response: [{set: {bid.type: $bid.ext.prebid.type}}]
aliases:
  quantumdex:
    userSync:
      iframe:
        url: "https://sync.quantumdex.io/usersync/pbs?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://sync.quantumdex.io/getuid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
        userMacro: "[UID]"
  valueimpression:
    userSync:
      iframe:
        url: "https://sync.quantumdex.io/usersync/pbs?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://sync.quantumdex.io/getuid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
        userMacro: "[UID]"
