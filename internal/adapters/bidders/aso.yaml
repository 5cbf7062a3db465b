endpoint: "https://srv.aso1.net/pbs/bidder?zid={{.ZoneID}}"
maintainer: {email: support@adsrv.org}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://track.aso1.net/sync/v2?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&usp={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: "{uid}"
params:
  zone: {type: integer, required: true, example: 4217}
macros: {ZoneID: {present: $param.zone}}
split: imp
bid_type: []
response: [{set: {bid.type: $bid.ext.prebid.type}}, {price_macro: [adm, nurl]}]
aliases:
  adklip:
    endpoint: "https://srv.adklip.net/pbs/bidder?zid={{.ZoneID}}"
    maintainer: {email: support@adklip.com}
    userSync:
      redirect:
        url: "https://track.adklip.net/sync/v2?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&usp={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "{uid}"
  bcmint:
    endpoint: "https://srv.datacygnal.io/pbs/bidder?zid={{.ZoneID}}"
    maintainer: {email: contact@bcm.ltd}
    userSync:
      redirect:
        url: "https://track.datacygnal.io/sync/v2?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&usp={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "{uid}"
  bidgency:
    endpoint: "https://srv.bidgx.com/pbs/bidder?zid={{.ZoneID}}"
    maintainer: {email: aso@bidgency.com}
    userSync:
      redirect:
        url: "https://track.bidgx.com/sync/v2?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&usp={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "{uid}"
  kuantyx:
    endpoint: "https://srv.kntxy.com/pbs/bidder?zid={{.ZoneID}}"
    maintainer: {email: ssp@kuantyx.com}
    userSync:
      redirect:
        url: "https://track.kntxy.com/sync/v2?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&usp={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "{uid}"
