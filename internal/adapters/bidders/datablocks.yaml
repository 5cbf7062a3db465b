endpoint: "http://pbserver.dblks.net/openrtb2?sid={{.SourceId}}"
maintainer: {email: prebid@datablocks.net}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://sync.v5prebid.datablocks.net/s2ssync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
    userMacro: "${uid}"
params:
  sourceId: {type: integer, required: true, minimum: 1, example: 4217}
split: {by: $param.sourceId}
macros: {SourceId: $param.sourceId}
bid_type: [{imp: [video, native]}, banner]
