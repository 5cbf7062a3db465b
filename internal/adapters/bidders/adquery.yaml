endpoint: https://bidder2.adquery.io/prebid/bid
gvlVendorID: 902
maintainer: {email: prebid@adquery.io}
capabilities: {site: {mediaTypes: [banner]}}
userSync:
  iframe:
    url: "https://api.adquery.io/storage?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&ccpa_consent={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  placementId: {type: string, required: true, minLength: 35, maxLength: 45, example: "0f3c9a52-7be1-4d68-9a10-5e2b8c7d4217"}
  type: {type: string, required: true, minLength: 1, example: "4217"}
hook: adquery
headers: {X-Openrtb-Version: "2.5", X-Forwarded-For: $request.device.ip}
split: imp
bid_type: [banner]
