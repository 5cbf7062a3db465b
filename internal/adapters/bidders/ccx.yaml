endpoint: https://delivery.clickonometrics.pl/ortb/prebid/bid
gvlVendorID: 773
maintainer: {email: it@clickonometrics.pl}
capabilities: {site: {mediaTypes: [banner, video]}}
userSync:
  redirect:
    url: "https://sync.clickonometrics.pl/prebid/set-cookie?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirurl={{.RedirectURL}}"
    userMacro: "${USER_ID}"
params:
  placementId: {type: integer, required: true, example: 4217}
bid_type: [banner]
