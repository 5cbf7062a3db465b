endpoint: http://delta.adprime.com/pserver
maintainer: {email: prebid@adprime.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://sync.adprime.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
    userMacro: "[UID]"
  redirect:
    url: "https://sync.adprime.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  TagID: {type: string, required: true, example: "4217"}
  keywords: {type: array, items: string}
  audiences: {type: array, items: string, personal: true}
split: imp
request:
  - set:
      imp.tagid: &tag {present: $param.TagID}
      imp.ext: {bidder: {TagID: *tag, placementId: *tag}}
  - {set: {request.site.keywords: "${param.keywords}", request.user.customdata: "${param.audiences}"}, when: request.site}
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
