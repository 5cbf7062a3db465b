endpoint: "http://ads4.krushmedia.com/?c=rtb&m=req&key={{.AccountID}}"
maintainer: {email: adapter@krushmedia.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://cs.krushmedia.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
    userMacro: "[UID]"
  redirect:
    url: "https://cs.krushmedia.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  key: {type: string, required: true, example: "4217"}
hook: first_seat
macros: {AccountID: $param.key}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
request: [{drop: [imp.ext], when: hook.first_imp}]
bid_type: [{imp: [video, native]}, banner]
response: [{set: {response.cur: USD}}]
