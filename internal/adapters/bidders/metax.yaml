endpoint: "https://hb.metaxads.com/prebid?sid={{.PublisherID}}&adunit={{.AdUnit}}&source=prebid-server"
gvlVendorID: 1301
maintainer: {email: prebid@metaxsoft.com}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  redirect:
    url: "https://cm.metaxads.com/pixel?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  publisherId: {type: integer, required: true, minimum: 1, example: 4217}
  adunit: {type: integer, required: true, minimum: 1, example: 4217}
macros: {PublisherID: $param.publisherId, AdUnit: $param.adunit}
split: imp
request: [{banner_size: fill}]
bid_type: [mtype]
response: [{set: {bid.video.duration: {first: [$bid.dur, 0]}, bid.video.primary_category: $bid.cat.0}}]
