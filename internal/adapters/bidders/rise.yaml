endpoint: https://pbs.yellowblue.io/pbs
endpointCompression: gzip
gvlVendorID: 1043
maintainer: {email: rise-prog-dev@risecodes.com}
geoscope: [global]
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://pbs-cs.yellowblue.io/pbs-iframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "[PBS_UID]"
params:
  org: {type: string, example: "4217"}
  publisher_id: string
  placementId: string
oneOf: [[org], [publisher_id]]
hook: rise
query: {publisher_id: {first: [$hook.org, ""]}}
request: [{require: {any: [param.org, param.publisher_id]}}]
bid_type: [mtype]
