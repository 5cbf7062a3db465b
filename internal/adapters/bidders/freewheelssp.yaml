endpoint: https://ads.stickyadstv.com/openrtb/dsp
gvlVendorID: 285
maintainer: {email: prebid-maintainer@freewheel.com}
modifyingVastXmlAllowed: true
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [video]}, app: *all}
userSync:
  iframe:
    url: "https://ads.stickyadstv.com/pbs-user-sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
    userMacro: "{viewerid}"
params:
  zoneId: {type: [integer, string], required: true, example: "4217"}
headers: {Componentid: prebid-go}
request: [{set: {imp.ext: {zoneId: {first: [{number: $param.zoneId}, 0]}}}}]
bid_type: [video]
response: [{set: {bid.video.duration: {first: [$bid.dur, 0]}, bid.video.primary_category: $bid.cat.0}}]
aliases:
  freewheel-ssp:
    gvlVendorID: 285
    userSync:
      iframe:
        url: "https://ads.stickyadstv.com/pbs-user-sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
        userMacro: "{viewerid}"
