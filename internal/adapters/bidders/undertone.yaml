endpoint: https://ads.undertone.com/rtb
endpointCompression: gzip
gvlVendorID: 677
maintainer: {email: csop@undertone.com}
modifyingVastXmlAllowed: true
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://cdn.undertone.com/js/usersync.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  placementId: {type: integer, required: true, minimum: 1, example: 4217}
  publisherId: {type: integer, required: true, minimum: 1, example: 4217}
request:
  - set: {place.publisher.id: $param.publisherId, request.ext: {id: 4, version: 1.0.0}}
  - set: {imp.tagid: $param.placementId, imp.ext: {gpid: $imp.ext.gpid}}
  - {drop: [imp.ext], unless: imp.ext.gpid}
bid_type: [{imp: [banner, video]}]
