disabled: true
endpoint: https://www-prebid.dianomi.com/cgi-bin/smartads_prebid.pl
gvlVendorID: 885
maintainer: {email: prebid-maintainer@dianomi.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://www-prebid.dianomi.com/prebid/usersync/index.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://data.dianomi.com/frontend/usync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  smartadId: {type: [integer, string], required: true, pattern: '^\d+$', example: "4217"}
  priceType: {type: string, pattern: "gross|net"}
request:
  - set: {imp.tagid: $param.smartadId}
  - set: {request.ext: {prebid: {first: [$request.ext.prebid, {}]}, schain: $request.ext.schain, pt: $param.priceType}}
    when: param.priceType
bid_type: [$bid.ext.prebid.type]
