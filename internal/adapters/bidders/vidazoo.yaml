endpoint: https://prebidsrvr.cootlogix.com/openrtb/
endpointCompression: gzip
gvlVendorID: 744
maintainer: {email: dev@vidazoo.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://sync.cootlogix.com/api/user/html/pbs_sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}"
    userMacro: "${userId}"
params:
  cId: {type: string, required: true, minLength: 1, example: "4217"}
hook: vidazoo
split: imp
bid_type: [mtype]
aliases:
  adnimation:
    endpoint: https://exchange.adnimation.com/openrtb/
    maintainer: {email: prebid@adnimation.com}
    userSync:
      iframe:
        url: "https://sync.adnimation.com/api/user/html/697a076271875e8907df35a6?pbs=true&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}"
        userMacro: "${userId}"
  apester:
    endpoint: https://bidder.apester.com/openrtb/
    gvlVendorID: 354
    maintainer: {email: info@apester.com}
    userSync:
      iframe:
        url: "https://sync.apester.com/api/user/html/699dad2322a7fa644e1d8bf7?pbs=true&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}"
        userMacro: "${userId}"
  omnidex:
    endpoint: https://exchange.omni-dex.io/openrtb/
    gvlVendorID: 1463
    maintainer: {email: dev@vidazoo.com}
    userSync:
      iframe:
        url: "https://sync.omni-dex.io/api/user/html/6810d0c7f163277130f3d7a9?pbs=true&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}"
        userMacro: "${userId}"
  programmaticX:
    endpoint: https://exchange.programmaticx.ai/openrtb/
    gvlVendorID: 1344
    maintainer: {email: pxteam@programmaticx.ai}
    userSync:
      iframe:
        url: "https://sync.programmaticx.ai/api/user/html/685297194d85991a5e6e36dd?pbs=true&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}"
        userMacro: "${userId}"
  tagoras:
    endpoint: https://exchange.tagoras.io/openrtb/
    gvlVendorID: 1450
    maintainer: {email: prebid@tagoras.io}
    openrtb: {version: "2.6"}
    userSync:
      iframe:
        url: "https://sync.tagoras.io/api/user/html/6819bdc3e6bb44545c55f843?pbs=true&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}"
        userMacro: "${userId}"
