endpoint: https://prebid.v.fwmrm.net/ortb/ssp
endpointCompression: gzip
gvlVendorID: 285
maintainer: {email: prebid-maintainer@freewheel.com}
modifyingVastXmlAllowed: true
openrtb: {gpp-supported: true}
capabilities: {site: &all {mediaTypes: [video]}, app: *all}
userSync:
  iframe:
    url: "https://user-sync.fwmrm.net/ad/u?mode=pbs-user-sync&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&pbs_redirect={{.RedirectURL}}"
    userMacro: "#{user.id}"
params:
  custom_site_section_id: {type: string, required: true, example: "4217"}
  network_id: {type: string, required: true, example: "4217"}
  profile_id: {type: string, required: true, example: "4217"}
headers: {Componentid: prebid-go}
request:
  - set:
      imp.ext: {custom_site_section_id: $param.custom_site_section_id, network_id: $param.network_id, profile_id: $param.profile_id}
bid_type: [video]
response: [{set: {bid.video.duration: {first: [$bid.dur, 0]}, bid.video.primary_category: $bid.cat.0}}]
