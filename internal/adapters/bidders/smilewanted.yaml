endpoint: https://prebid-server.smilewanted.com/go/
gvlVendorID: 639
maintainer: {email: tech@smilewanted.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://csync.smilewanted.com/getuid?source=prebid-server&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  zoneId: {type: string, required: true, minLength: 1, example: "4217"}
hook: first_seat
path: $param.zoneId
headers: {X-Openrtb-Version: "2.5", Sw-Integration-Type: prebid_server}
request: [{set: {request.at: 1}}]
bid_type: [{imp: [video]}, banner]
response: [{set: {response.cur: USD}}]
