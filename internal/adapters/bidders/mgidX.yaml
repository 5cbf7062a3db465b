disabled: true
endpoint: https://REGION.mgid.com/pserver
gvlVendorID: 358
maintainer: {email: prebid@mgid.com}
userSync:
  iframe:
    url: "https://cm.mgid.com/i.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&adu={{.RedirectURL}}"
    userMacro: "{muidn}"
  redirect:
    url: "https://cm.mgid.com/i.gif?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&adu={{.RedirectURL}}"
    userMacro: "{muidn}"
platform: teqblaze
bid_type: [$bid.ext.prebid.type]
