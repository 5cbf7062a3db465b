endpoint: "https://prebid-server.onetag-sys.com/prebid-server/{{.PublisherID}}"
endpointCompression: gzip
gvlVendorID: 241
maintainer: {email: devops@onetag.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://onetag-sys.com/usync/?redir={{.RedirectURL}}&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}"
    userMacro: "${USER_TOKEN}"
  redirect:
    url: "https://onetag-sys.com/usync/?tag=img&redir={{.RedirectURL}}&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}"
    userMacro: "${USER_TOKEN}"
params:
  pubId: {type: string, required: true, minLength: 1, example: "4217"}
  ext: object
hook: onetag
macros: {PublisherID: $param.pubId}
bid_type: [{imp: [banner, video, native]}]
