endpoint: https://hb.jixie.io/v2/hbsvrpost
maintainer: {email: contact@jixie.io}
modifyingVastXmlAllowed: true
capabilities: {site: {mediaTypes: [banner, video]}}
userSync:
  redirect:
    url: "https://id.jixie.io/api/sync?pid=&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "%%JXUID%%"
params:
  unit: {type: string, required: true, minLength: 18, example: "0f3c9a52-7be1-4d68-9a10-5e2b8c7d4217"}
  accountid: string
  jxprop1: string
  jxprop2: string
hook: jixie
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Referer: $request.site.page
bid_type: [banner]
# Jixie names the imp in the bid's id.
response: [{set: {bid.impid: {first: [$bid.id, ""]}}}]
