endpoint: https://gat.tpmn.io/ortb/pbs_bidder
endpointCompression: gzip
maintainer: {email: prebid@tpmn.io}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://gat.tpmn.io/sync/redirect?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: $UID
params:
  inventoryId: {type: integer, required: true, minLength: 1, example: 4217}
request: [{floor_currency: USD}, {set: {imp.bidfloorcur: USD}}]
bid_type: [mtype]
