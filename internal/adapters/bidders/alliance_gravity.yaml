endpoint: https://pbs.production.agrvt.com/openrtb2/auction
gvlVendorID: 501
maintainer: {email: produit@alliancegravity.com}
modifyingVastXmlAllowed: true
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  iframe:
    url: "https://pbs.production.agrvt.com/static/cookie_sync.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  srid: {type: string, required: true, minLength: 1, example: "4217"}
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: {first: [$request.device.ip, $request.device.ipv6]}
  Referer: $request.site.page
  Cookie: uids=${request.user.buyeruid}
request:
  - set: {imp.ext: {prebid: {storedrequest: {id: $param.srid}}, bidder: {}, ae: $imp.ext.ae}}
bid_type: [$bid.ext.prebid.type]
