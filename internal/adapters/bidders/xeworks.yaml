endpoint: "http://prebid-srv.xe.works/?pid={{.SourceId}}&host={{.Host}}"
maintainer: {email: team@xe.works}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  supports: [redirect]
params:
  env: {type: string, required: true, minLength: 1, example: "4217"}
  pid: {type: string, required: true, minLength: 1, example: "4217"}
macros: {Host: $param.env, SourceId: $param.pid}
split: imp
bid_type: []
response: [{set: {bid.type: $bid.ext.prebid.type}}, {set: {response.cur: USD}}]
aliases:
  adipolo:
    endpoint: "http://rtb.adipolo.live?pid={{.SourceId}}&host={{.Host}}&pbs=1"
    gvlVendorID: 1456
    maintainer: {email: smart@adipolo.com}
    userSync:
      iframe:
        url: "https://sync.adipolo.live/static/adisync.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&cb={{.RedirectURL}}"
        userMacro: $UID
      redirect:
        url: "https://sync.adipolo.live/psync?t=s&e=0&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&cb={{.RedirectURL}}"
        userMacro: $UID
  anzuDSP:
    endpoint: "https://rtb.anzu-rtb.live/?pid={{.SourceId}}&host={{.Host}}&pbs=1"
    maintainer: {email: prebid@anzu.io}
    userSync:
      supports: [redirect]
  connektai:
    endpoint: "http://rtb.connektai.live/?pid={{.SourceId}}&host={{.Host}}&s=pbs"
    maintainer: {email: adops@connekt.ai}
    userSync:
      supports: [redirect]
  matterfull:
    endpoint: "https://rtb.mtflll.com?pid={{.SourceId}}&host={{.Host}}&pbs=1"
    maintainer: {email: adops@bematterfull.com}
    userSync:
      supports: [redirect]
  robustApps:
    endpoint: "http://rtb.rbstsystems.live?pid={{.SourceId}}&host={{.Host}}&pbs=1"
    maintainer: {email: prebid@robust-apps.com}
    userSync:
      supports: [redirect]
