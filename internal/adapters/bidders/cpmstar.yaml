endpoint: https://server.cpmstar.com/openrtbbidrq.aspx
gvlVendorID: 1317
maintainer: {email: prebid@cpmstar.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://server.cpmstar.com/usersync.aspx?ifr=1&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://server.cpmstar.com/usersync.aspx?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  placementId: {type: integer, required: true, example: 4217}
  subpoolId: integer
request: [{drop: [imp.ext.bidder], merge: {imp.ext: $param}}]
bid_type: [{imp: [banner, video]}]
response: [{set: {response.cur: USD}}]
