endpoint: https://bid.sparteo.com/s2s-auction
gvlVendorID: 1028
maintainer: {email: prebid@sparteo.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://sync.sparteo.com/s2s_sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect_url={{.RedirectURL}}"
params:
  networkId: {type: string, required: true, example: "4217"}
  custom1: string
  custom2: string
  custom3: string
  custom4: string
  custom5: string
hook: sparteo
query:
  network_id: {first: [$param.networkId, ""]}
  site_domain: {value: {first: [$hook.domain, unknown]}, when: request.site}
  app_domain: {value: {first: [$hook.domain, unknown]}, when: request.app}
  bundle: {value: {first: [$hook.bundle, unknown]}, when: request.app}
request:
  - {merge: {imp.ext.sparteo.params: $param}, drop: [imp.ext.bidder]}
  - set: {place.publisher.ext.params.networkId: {first: [$param.networkId, ""]}}
bid_type: [$bid.ext.prebid.type]
response: [{set: {bid.mtype: {lookup: $bid.type, in: {banner: 1, video: 2, native: 4}}}}]
