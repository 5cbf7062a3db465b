endpoint: https://prebidtest.zemanta.com/api/bidder/prebidtest/bid/
gvlVendorID: 164
maintainer: {email: prog-ops-team@outbrain.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://prebidtest.zemanta.com/usersync/prebidtest?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&cb={{.RedirectURL}}"
    userMacro: __ZUID__
params:
  publisher: {type: object, required: true, properties: {id: {type: string, required: true}, name: string, domain: string}, example: {id: "4217"}}
  tagid: string
  bcat: {type: array, items: string}
  badv: {type: array, items: string}
hook: outbrain
request:
  - drop: [place.publisher]
  - set:
      place.publisher.id: {present: $param.publisher.id}
      place.publisher.name: {present: $param.publisher.name}
      place.publisher.domain: {present: $param.publisher.domain}
      request.bcat: {present: $param.bcat}
      request.badv: {present: $param.badv}
    per: imp
bid_type: [{imp: [native, banner, video]}]
