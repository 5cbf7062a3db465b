endpoint: "http://{{.Host}}.smartyads.com/bid?rtb_seat_id={{.SourceId}}&secret_key={{.AccountID}}"
gvlVendorID: 534
maintainer: {email: support@smartyads.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://as.ck-ie.com/prebid.gif?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  host: {type: string, required: true, pattern: "^[a-zA-Z0-9.-]+(:[0-9]+)?$", example: "4217"}
  sourceid: {type: string, required: true, example: "4217"}
  accountid: {type: string, required: true, example: "4217"}
hook: smartyads
macros: {Host: $hook.host, SourceId: $hook.sourceid, AccountID: $hook.accountid}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
request: [{drop: [imp.ext]}]
bid_type: [{imp: [video, native]}, banner]
response: [{set: {response.cur: USD}}]
