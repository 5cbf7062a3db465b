endpoint: "https://rtb-{{.Host}}.mediago.io/api/bid?tn={{.AccountID}}"
endpointCompression: gzip
gvlVendorID: 1020
maintainer: {email: ext_mediago_cm@baidu.com}
geoscope: [USA, DEU, JPN, GBR, KOR, CAN, FRA, ITA]
capabilities: {site: {mediaTypes: [banner, native]}}
userSync:
  redirect:
    url: "https://trace.mediago.io/ju/cs/prebid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  token: {type: string, required: true, minLength: 1, example: "4217"}
  region: {type: string, enum: [US, EU, APAC]}
  placementId: {type: string, minLength: 1}
macros:
  Host: {lookup: $request.imp.0.ext.bidder.region, in: {EU: eu, APAC: jp}, else: us}
  AccountID: $param.token
headers: {X-Openrtb-Version: "2.5"}
request: [{banner_size: fill}]
bid_type: [mtype, {imp: [banner, native]}]
response: [{set: {response.cur: USD}}]
aliases:
  mgtechnology:
    endpoint: "https://gbid.mediagotechnology.com/api/bid?tn={{.AccountID}}"
    endpointCompression: gzip
    gvlVendorID: 1575
    maintainer: {email: ext_mediago_cm@baidu.com}
    geoscope: [USA, DEU, JPN, GBR, KOR, CAN, FRA, ITA]
    userSync:
      redirect:
        url: "https://go.mediagotechnology.com/ju/cs/prebid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
        userMacro: $UID
