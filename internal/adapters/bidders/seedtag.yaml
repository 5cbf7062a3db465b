endpoint: https://s.seedtag.com/c/openrtb?partner=prebidserver
endpointCompression: gzip
gvlVendorID: 157
maintainer: {email: prebid@seedtag.com}
capabilities: {site: {mediaTypes: [banner, video]}}
userSync:
  iframe:
    url: "https://s.seedtag.com/cs/cookiesync/prebid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&usp_consent={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  adUnitId: {type: string, minLength: 1, example: "4217"}
  publisherId: {type: string, minLength: 1}
  integrationType: {type: string, enum: [ronId]}
oneOf: [[adUnitId], [publisherId, integrationType]]
request:
  - floor_currency: USD
  - set: {request.cur: [USD]}
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
