endpoint: https://pbs.openwebmp.com/pbs
gvlVendorID: 280
maintainer: {email: monetization@openweb.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://pbs-cs.openwebmp.com/pbs-iframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "[PBS_UID]"
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
  aid: integer
  org: {type: string, minLength: 1, example: "4217"}
oneOf: [[aid], [org]]
hook: minutemedia
query: {publisher_id: {first: [{value: $hook.org, unless: request.imp.0.ext.bidder.aid}, $param.aid]}}
request: [{require: {any: [param.org, param.aid]}}]
bid_type: [mtype]
