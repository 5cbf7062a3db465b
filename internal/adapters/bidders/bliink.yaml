endpoint: https://engine.bliink.io/bid
gvlVendorID: 658
maintainer: {email: support@bliink.io}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://tag.bliink.io/usersync.html?gdpr={{.GDPR}}&gdprConsent={{.GDPRConsent}}&uspConsent={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://cookiesync.api.bliink.io/getuid?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&url={{.RedirectURL}}"
    userMacro: $UID
params:
  tagId: {type: string, required: true, example: "4217"}
  imageUrl: string
headers: {X-Openrtb-Version: "2.5"}
bid_type: [only]
