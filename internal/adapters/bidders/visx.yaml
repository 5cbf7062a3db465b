endpoint: "https://t.visx.net/s2s_bid?wrapperType=s2s_prebid_standard:0.1.2"
gvlVendorID: 154
maintainer: {email: supply.partners@yoc.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://t.visx.net/s2s_sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "${UUID}"
params:
  uid: {type: [integer, string], required: true, pattern: '^\d+$', example: 4217}
  size: {type: array, minItems: 2, maxItems: 2, items: integer}
hook: visx
headers: {X-Forwarded-For: [$request.device.ip, $request.device.ipv6]}
request: [{fill: {request.cur: [USD]}}]
bid_type: [{value: $bid.ext.prebid.meta.mediaType, when: imp.id}, {imp: [banner, video]}]
