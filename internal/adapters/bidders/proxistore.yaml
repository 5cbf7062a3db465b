endpoint: https://api.proxistore.com/v3/rtb/openrtb
endpointCompression: gzip
gvlVendorID: 418
maintainer: {email: support@proxistore.com}
geoscope: [EEA]
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  iframe:
    url: "https://abs.proxistore.com/v3/rtb/sync/prebid-server/iframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&redirect={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://abs.proxistore.com/v3/rtb/sync/prebid-server/redirect?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  website: {type: string, required: true, minLength: 1, example: "4217"}
  language: {type: string, required: true, minLength: 1, example: fr}
headers: {Content-Type: application/json, X-Prebid-Source: server}
bid_type: [mtype]
