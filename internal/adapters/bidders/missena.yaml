endpoint: "https://bid.missena.io/?t={{.PublisherID}}"
gvlVendorID: 687
maintainer: {email: prebid@missena.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
userSync:
  iframe:
    url: "https://sync.missena.io/iframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  apiKey: {type: string, required: true, minLength: 1, example: "4217"}
  placement: string
  sample: string
  formats: {type: array, items: string}
  settings: object
hook: missena
macros: {PublisherID: $hook.api_key}
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: {first: [$request.device.ip, $request.device.ipv6]}
  Referer: $request.site.page
  Origin: $hook.origin
bid_type: [banner]
