whiteLabelOnly: true
maintainer: {email: github@teqblaze.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  placementId: {type: string, minLength: 1, example: "4217"}
  endpointId: {type: string, minLength: 1}
oneOf: [[placementId], [endpointId]]
split: imp
request:
  - {set: {imp.ext: {bidder: {type: publisher, placementId: $param.placementId}}}, when: param.placementId}
  - {set: {imp.ext: {bidder: {type: network, endpointId: $param.endpointId}}}, unless: param.placementId}
bid_type: [mtype]
aliases:
  "360playvid":
    endpoint: https://ssp.360playvid.com/pserver
    maintainer: {email: prebid@360playvid.com}
    userSync:
      iframe:
        url: "https://cookie.360playvid.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://cookie.360playvid.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&coppa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  ads_interactive:
    endpoint: https://bntb.adsinteractive.com/pserver
    gvlVendorID: 1212
    maintainer: {email: it@adsinteractive.com}
    userSync:
      iframe:
        url: "https://cstb.adsinteractive.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://cstb.adsinteractive.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  adsinteractive:
    endpoint: https://bntb.adsinteractive.com/pserver
    gvlVendorID: 1212
    maintainer: {email: it@adsinteractive.com}
    userSync:
      iframe:
        url: "https://cstb.adsinteractive.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://cstb.adsinteractive.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  adsmovil:
    endpoint: https://tag-ssp.adsmovil.com/pserver
    maintainer: {email: prebid@adsmovil.com}
  anzuSSP:
    endpoint: http://endpoint.anzumarketplace.com/pserver
    maintainer: {email: prebid@anzu.io}
  appMonstaMedia:
    endpoint: https://ssp-us.appmonsta.ai/pserver
    gvlVendorID: 1283
    maintainer: {email: media.support@appmonsta.ai}
  appStockSSP:
    disabled: true
    endpoint: "https://#{REGION}#.al-ad.com/pserver"
    maintainer: {email: sdksupport@app-stock.com}
    userSync:
      iframe:
        url: "https://csync.al-ad.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://csync.al-ad.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  bidfuse:
    endpoint: https://bn.bidfuse.com/pserver
    maintainer: {email: support@bidfuse.com}
    userSync:
      iframe:
        url: "https://syncbf.bidfuse.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://syncbf.bidfuse.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  cortex:
    disabled: true
    endpoint: https://REGION.targetadserver.com/pserver
    maintainer: {email: dev@cortextech.it}
    userSync:
      iframe:
        url: "https://sync.targetadserver.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://sync.targetadserver.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  dpai:
    endpoint: https://ssp.drift-pixel.ai/pserver
    maintainer: {email: adops@driftpixel.ai}
    userSync:
      iframe:
        url: "https://sync.drift-pixel.ai/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://sync.drift-pixel.ai/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  gravite:
    endpoint: https://node1-rtb.gravite.net/pserver
    gvlVendorID: 377
    maintainer: {email: support@gravite.net}
  harion:
    endpoint: https://usads.harion-ma.com/pserver
    gvlVendorID: 1406
    maintainer: {email: adtech@markappmedia.site}
  m152:
    disabled: true
    endpoint: "https://#{REGION}#.152media-ssp.com/pserver"
    gvlVendorID: 1111
    maintainer: {email: info@152media.com}
    userSync:
      iframe:
        url: "https://cs.152media-ssp.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://cs.152media-ssp.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  mediayo:
    endpoint: https://balancer.mediayo.ai/pserver
    maintainer: {email: admin@mediayo.co}
  mycodemedia:
    endpoint: https://east-backend.mycodemedia.com/pserver
    maintainer: {email: support-platform@mycodemedia.com}
    userSync:
      iframe:
        url: "https://usersync.mycodemedia.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://usersync.mycodemedia.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  ntvagents:
    endpoint: https://endpoint1.nativeagents.ai/pserver
    maintainer: {email: prebid@nativeagents.ai}
    userSync:
      iframe:
        url: "https://sync.nativeagents.ai/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://sync.nativeagents.ai/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  nuba:
    endpoint: https://ads.nuba.io/pserver
    maintainer: {email: tech@nuba.io}
  pinkLion:
    endpoint: https://us-east-ep.pinklion.io/pserver
    maintainer: {email: prebid@pinklion.io}
  progx:
    endpoint: https://us-east.progrtb.com/pserver
    gvlVendorID: 1344
    maintainer: {email: pxteam@programmaticx.ai}
    userSync:
      iframe:
        url: "https://sync.progrtb.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://sync.progrtb.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  reklamup:
    endpoint: https://node.reklamup.com/pserver
    gvlVendorID: 1619
    maintainer: {email: support@reklamup.com}
    userSync:
      iframe:
        url: "https://usersync.reklamup.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://usersync.reklamup.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  rocketlab:
    endpoint: https://traffic1.rocketlab.ai/pserver
    maintainer: {email: support@rocketlab.ai}
    userSync:
      redirect:
        url: "https://usync.rocketlab.ai/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  screencore:
    disabled: true
    endpoint: https://REGION.screencore.io/pserver
    gvlVendorID: 1473
    maintainer: {email: connect@screencore.io}
    userSync:
      iframe:
        url: "https://cs.screencore.io/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://cs.screencore.io/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&coppa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  selectmedia:
    disabled: true
    endpoint: "https://#{REGION}#.zxyvrtd.com/pserver"
    gvlVendorID: 775
    maintainer: {email: prebid@selectmedia.asia}
    userSync:
      iframe:
        url: "https://sync.zxyvrtd.com/pbserverIframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&pbserverUrl={{.RedirectURL}}"
        userMacro: "[UID]"
      redirect:
        url: "https://sync.zxyvrtd.com/pbserver?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
        userMacro: "[UID]"
  smb:
    endpoint: http://be.smartbid.ai/pserver
    maintainer: {email: support@smartbid.ai}
  verben:
    endpoint: https://east-node.verben.com/pserver
    maintainer: {email: support_trading@verben.com}
