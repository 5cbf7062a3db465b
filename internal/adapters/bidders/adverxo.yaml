endpoint: "https://pbsadverxo.com/auction?id={{.AdUnit}}&auth={{.TokenID}}"
endpointCompression: gzip
maintainer: {email: developer@adverxo.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://pbsadverxo.com/usync?type=iframe&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://pbsadverxo.com/usync?type=image&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  adUnitId: {type: integer, required: true, minimum: 1, example: 4217}
  auth: {type: string, required: true, minLength: 6, example: 4217a4217}
macros: {AdUnit: $param.adUnitId, TokenID: $param.auth}
split: imp
request: [{floor_currency: USD}]
bid_type: [mtype]
response: [{native: unwrap}, {price_macro: [adm]}]
aliases:
  adport:
    endpoint: "https://adport.pbsadverxo.com/auction?id={{.AdUnit}}&auth={{.TokenID}}"
    userSync:
      iframe:
        url: "https://cittamatra.com/usync?type=iframe&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
        userMacro: $UID
      redirect:
        url: "https://cittamatra.com/usync?type=image&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
        userMacro: $UID
  alchemyx:
    endpoint: "https://alchemyx.live/auction?id={{.AdUnit}}&auth={{.TokenID}}"
    maintainer: {email: prebid@alchemyx.io}
    userSync:
      iframe:
        url: "https://alchemyx.online/usync?type=iframe&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
        userMacro: $UID
      redirect:
        url: "https://alchemyx.online/usync?type=image&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
        userMacro: $UID
  bidsmind:
    endpoint: "https://bidsmind.pbsadverxo.com/auction?id={{.AdUnit}}&auth={{.TokenID}}"
    userSync:
      iframe:
        url: "https://taetee.com/usync?type=iframe&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
        userMacro: $UID
      redirect:
        url: "https://taetee.com/usync?type=image&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
        userMacro: $UID
  harrenmedia:
    endpoint: "https://harrenmedia.pbsadverxo.com/auction?id={{.AdUnit}}&auth={{.TokenID}}"
    userSync:
      iframe:
        url: "https://hmidssp.com/usync?type=iframe&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
        userMacro: $UID
      redirect:
        url: "https://hmidssp.com/usync?type=image&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
        userMacro: $UID
