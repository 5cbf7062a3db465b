endpoint: https://rtb.d.adup-tech.com/rtb/bid
extra_info: '{"target_currency": "EUR"}'
gvlVendorID: 647
maintainer: {email: support@adup-tech.com}
geoscope: [EEA, CHE, GBR]
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, native]}, app: *all}
userSync:
  iframe:
    url: "https://rtb.d.adup-tech.com/service/sync?iframe=1&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "[UID]"
  redirect:
    url: "https://rtb.d.adup-tech.com/service/sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  publisher: {type: string, required: true, minLength: 1, example: "4217"}
  placement: {type: string, required: true, minLength: 1, example: "4217"}
  query: string
  adtest: boolean
  debug: boolean
  ext: object
hook: aduptech
bid_type: [mtype]
