endpoint: https://prebids2s.presage.io/api/header-bidding-request
endpointCompression: gzip
gvlVendorID: 31
maintainer: {email: deliveryservices@ogury.co}
geoscope: [global]
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
userSync:
  iframe:
    url: "https://ms-cookie-sync.presage.io/user-sync.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&source=prebids2s"
    userMacro: "{{OGURY_UID}}"
  redirect:
    url: "https://ms-cookie-sync.presage.io/user-sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&partner=prebids2s"
    userMacro: "{{OGURY_UID}}"
params:
  assetKey: {type: string, minLength: 1}
  adUnitId: {type: string, minLength: 1}
hook: ogury
headers:
  X-Forwarded-For: [$request.device.ip, $request.device.ipv6]
  User-Agent: $request.device.ua
  Accept-Language: {present: $request.device.language}
request:
  - {require: [param.assetKey, param.adUnitId], when: {any: [param.assetKey, param.adUnitId]}}
  - {require: place.publisher.id, unless: param.assetKey}
  - floor_currency: USD
  - set: {imp.tagid: $imp.id}
  - {drop: [imp.ext.bidder], merge: {imp.ext: $param}, fill: {imp.ext: {}}}
bid_type: [mtype]
