endpoint: https://fran.frvr.com/api/v1/openrtb
gvlVendorID: 1107
maintainer: {email: info@frvr.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://fran.frvr.com/api/v1/sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect_uri={{.RedirectURL}}"
    userMacro: "{{UID}}"
params:
  publisher_id: {type: string, required: true, example: "4217"}
  ad_unit_id: {type: string, required: true, example: "4217"}
split: imp
request:
  - require: [param.publisher_id, param.ad_unit_id]
  - floor_currency: USD
  - set: {imp.ext: {publisher_id: $param.publisher_id, ad_unit_id: $param.ad_unit_id}}
bid_type: [$bid.ext.prebid.type]
