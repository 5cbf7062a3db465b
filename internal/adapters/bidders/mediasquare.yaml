endpoint: https://pbs-front.mediasquare.fr/msq_prebid
endpointCompression: gzip
gvlVendorID: 791
maintainer: {email: tech@mediasquare.fr}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://pbs-front.mediasquare.fr/sync?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  owner: {type: string, required: true, minLength: 1, example: "4217"}
  code: {type: string, required: true, minLength: 1, example: "4217"}
hook: mediasquare
bid_type: [mtype]
response: [{set: {bid.meta.advertiserDomains: $bid.adomain, bid.meta.mediaType: $bid.type}}]
