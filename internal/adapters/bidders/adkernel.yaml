endpoint: "http://pbs.adksrv.com/hb?zone={{.ZoneID}}"
endpointCompression: gzip
gvlVendorID: 14
maintainer: {email: prebid-dev@adkernel.com}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  redirect:
    url: "https://sync.adkernel.com/user-sync?t=image&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
    userMacro: "{UID}"
params:
  zoneId: {type: integer, required: true, minimum: 1, example: 4217}
hook: adkernel
macros: {ZoneID: $param.zoneId}
headers: {X-Openrtb-Version: "2.5"}
split: {by: $param.zoneId}
request: [{drop: [imp.ext, place.publisher]}]
bid_type: [mtype]
aliases:
  "152media":
    gvlVendorID: 1111
  rxnetwork: {}
  waardex_ak:
    userSync:
      iframe:
        url: "https://sync.adkernel.com/user-sync?t=iframe&zone=313534&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
        userMacro: "{UID}"
      redirect:
        url: "https://sync.adkernel.com/user-sync?t=image&zone=313534&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
        userMacro: "{UID}"
  xapads:
    gvlVendorID: 1320
    userSync:
      iframe:
        url: "https://sync.adkernel.com/user-sync?t=iframe&zone=284803&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
        userMacro: "{UID}"
      redirect:
        url: "https://sync.adkernel.com/user-sync?t=image&zone=284803&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
        userMacro: "{UID}"
