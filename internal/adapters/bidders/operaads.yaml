endpoint: "https://s.adx.opera.com/ortb/v2/{{.PublisherID}}?ep={{.AccountID}}"
maintainer: {email: adtech-prebid-group@opera.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://t.adx.opera.com/pbs/sync?gdpr={{.GDPR}}&us_privacy={{.USPrivacy}}&gdpr_consent={{.GDPRConsent}}&r={{.RedirectURL}}"
    userMacro: "${UID}"
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
  endpointId: {type: string, required: true, minLength: 1, example: "4217"}
  publisherId: {type: string, required: true, minLength: 1, example: "4217"}
hook: operaads
macros: {PublisherID: $param.publisherId, AccountID: $param.endpointId}
split: format
request:
  - require: request.device.os
  - {require: [imp.banner.w, imp.banner.h], when: imp.banner, unless: imp.banner.format}
  - {banner_size: fill, native: wrap}
  - set: {imp.tagid: $param.placementId}
  - {set: {imp.id: "${imp.id}:opa:banner"}, when: imp.banner}
  - {set: {imp.id: "${imp.id}:opa:video"}, when: imp.video}
  - {set: {imp.id: "${imp.id}:opa:native"}, when: imp.native}
bid_type: []
response: [{set: {response.cur: USD}}]
