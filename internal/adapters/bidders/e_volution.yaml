endpoint: http://service.e-volution.ai/pbserver
gvlVendorID: 957
maintainer: {email: admin@e-volution.ai}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://sync.e-volution.ai/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&pbserverUrl={{.RedirectURL}}"
    userMacro: "[UID]"
  redirect:
    url: "https://sync.e-volution.ai/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  key: {type: string, required: true, example: "4217"}
hook: first_seat
bid_type: [$bid.ext.mediaType, banner]
response: [{set: {response.cur: USD}}]
