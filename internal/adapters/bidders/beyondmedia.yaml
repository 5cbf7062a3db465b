endpoint: http://backend.andbeyond.media/pserver
maintainer: {email: sysengg@andbeyond.media}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://cookies.andbeyond.media/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
split: imp
request: [{set: {imp.ext: {bidder: {type: publisher, placementId: $param.placementId}}}}]
bid_type: [{imp: [banner, video, native]}]
