endpoint: "https://b.nativendo.de/cds/rtb/bid?ssp={{.AccountID}}"
gvlVendorID: 371
maintainer: {email: tech@seeding-alliance.de}
capabilities: {site: {mediaTypes: [banner, native]}}
userSync:
  redirect:
    url: "https://dmp.nativendo.de/set-uuid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&redirect_url={{.RedirectURL}}"
    userMacro: $UID
params:
  adUnitId: {type: string, required: true, minLength: 1, example: "4217"}
  seatId: string
  accountId: string
hook: seedingAlliance
macros: {AccountID: $hook.account}
request:
  - set: {imp.tagid: $param.adUnitId}
bid_type: []
response: [{set: {bid.type: $bid.ext.prebid.type}}, {price_macro: [adm]}]
aliases:
  finative:
    endpoint: "https://b.finative.cloud/cds/rtb/bid?ssp={{.AccountID}}"
    gvlVendorID: 371
  suntContent:
    endpoint: "https://b.suntcontent.se/cds/rtb/bid?ssp={{.AccountID}}"
    gvlVendorID: 1097
    userSync:
      redirect:
        url: "https://dmp.suntcontent.se/set-uuid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&redirect_url={{.RedirectURL}}"
        userMacro: $UID
