endpoint: "https://prebid.receptivity.io/v1/pbs/{{.AccountID}}/bid"
maintainer: {email: contact@contxtful.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://sync.receptivity.io/pbs/iframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
  customerId: {type: string, required: true, minLength: 1, example: "4217"}
hook: contxtful
macros: {AccountID: $param.customerId}
bid_type: [{imp: [video, native]}, banner]
response: [{require: bid.adm}]
