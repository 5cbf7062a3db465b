endpoint: https://pbs.minutemedia-prebid.com/pbs-mm
gvlVendorID: 918
maintainer: {email: hb@minutemedia.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://pbs-cs.minutemedia-prebid.com/pbs-iframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "[PBS_UID]"
params:
  org: {type: string, required: true, minLength: 1, example: "4217"}
hook: minutemedia
alternate: [{when: {request.test: 1}, endpoint: "https://pbs.minutemedia-prebid.com/pbs-test"}]
query: {publisher_id: $hook.org}
bid_type: [mtype]
