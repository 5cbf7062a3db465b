endpoint: "https://dsp.adotmob.com/headerbidding{PUBLISHER_PATH}/bidrequest"
gvlVendorID: 272
maintainer: {email: admin@we-are-adot.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://sync.adotmob.com/cookie/pbs?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
    userMacro: "{amob_user_id}"
params:
  placementId: string
  parallax: boolean
  publisherPath: {type: string, enum: ["/hubvisor", "/spotx"]}
macros: {"{PUBLISHER_PATH}": {path: $request.imp.0.ext.bidder.publisherPath}}
bid_type: [$bid.ext.adot.media_type]
response: [{price_macro: [adm, nurl]}, {set: {response.cur: USD}}]
