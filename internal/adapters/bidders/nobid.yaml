endpoint: https://ads.servenobid.com/ortb_adreq?tek=pbs&ver=1
gvlVendorID: 816
maintainer: {email: developers@nobid.io}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://public.servenobid.com/sync.html?tek=pbs&ver=1&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://ads.servenobid.com/getsync?tek=pbs&ver=1&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  siteId: {type: integer, required: true, example: 4217}
  placementId: integer
bid_type: [{imp: [banner, video]}]
response: [{set: {response.cur: USD}}]
