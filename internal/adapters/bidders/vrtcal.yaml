endpoint: http://rtb.vrtcal.com/bidder_prebid.vap?ssp=1804
gvlVendorID: 706
maintainer: {email: support@vrtcal.com}
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://usync.vrtcal.com/i?ssp=1804&synctype=iframe&us_privacy={{.USPrivacy}}&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&surl={{.RedirectURL}}"
    userMacro: $$VRTCALUSER$$
  redirect:
    url: "https://usync.vrtcal.com/i?ssp=1804&synctype=redirect&us_privacy={{.USPrivacy}}&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&surl={{.RedirectURL}}"
    userMacro: $$VRTCALUSER$$
params:
  just_an_unused_vrtcal_param: string
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
