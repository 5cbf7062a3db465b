endpoint: "https://zero.aidemsrv.com/ortb/v2.6/bid/request?billing_id={{.PublisherID}}"
maintainer: {email: prebid@aidem.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://gum.aidemsrv.com/prebid_sync?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}"
    userMacro: $UID
params:
  siteId: {type: string, required: true, minLength: 1, example: "4217"}
  publisherId: {type: string, required: true, minLength: 1, example: "4217"}
  placementId: {type: string, minLength: 1}
  rateLimit: {type: number, minimum: 0, maximum: 1}
macros: {PublisherID: $param.publisherId}
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
