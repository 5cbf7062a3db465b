endpoint: https://ssp.wp.pl/v2/bidder/prebidserver
gvlVendorID: 676
maintainer: {email: prebid-dev@grupawp.pl}
capabilities: {site: {mediaTypes: [banner]}}
userSync:
  iframe:
    url: "https://ssp.wp.pl/bidder/usersync?tcf=2&redirect={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://ssp.wp.pl/v1/sync/prebid-server/pixel?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  siteid: string
  id: string
  test: integer
hook: sspBC
query: {bdver: "6.0"}
bid_type: []
response: [{set: {bid.type: {lookup: $bid.mtype, in: {"1": banner, "2": video, "3": audio, "4": native}}}}]
