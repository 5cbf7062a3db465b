endpoint: https://api.w.inmobi.com/showad/openrtb/bidder/prebid
gvlVendorID: 333
maintainer: {email: prebid-support@inmobi.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://sync.inmobi.com/prebid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "{ID5UID}"
  redirect:
    url: "https://sync.inmobi.com/prebid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "{ID5UID}"
params:
  plc: {type: string, required: true, example: "4217"}
hook: first_imp
request:
  - require: request.imp.0.ext.bidder.plc
  - {banner_size: fill, when: hook.first_imp}
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
