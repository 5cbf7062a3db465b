endpoint: "http://{{.Subdomain}}.0cf.io/openrtb2?sid={{.SourceId}}"
maintainer: {email: support@datablocks.net}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://s.0cf.io/sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
    userMacro: "${uid}"
params:
  sourceId: {type: integer, required: true, minimum: 1, example: 4217}
  host: {type: string, required: true, pattern: "^[a-zA-Z0-9.-]+(:[0-9]+)?$", example: q.0cf.io, doc: A host name under 0cf.io.}
hook: zeroclickfraud
macros:
  Subdomain: $hook.subdomain
  SourceId: $param.sourceId
  # For a host's own endpoint.
  Host: $param.host
split: {by: "${param.host} ${param.sourceId}"}
bid_type: [{imp: [video, native]}, banner]
