endpoint: https://client-bids.adsby.bidtheatre.com/prebidjsbid
gvlVendorID: 30
maintainer: {email: operations@bidtheatre.com}
geoscope: [EEA]
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://match.adsby.bidtheatre.com/prebidmatch?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&redir={{.RedirectURL}}"
    userMacro: $UID
params:
  publisherId: {type: string, required: true, example: "4217"}
bid_type: []
response: [{set: {bid.type: $bid.ext.prebid.type}}, {price_macro: [adm, nurl]}]
