endpoint: https://a.bids.ws/openrtb2/auction
endpointCompression: gzip
gvlVendorID: 1378
maintainer: {email: prebid@teal.works}
geoscope: [global]
modifyingVastXmlAllowed: true
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  key: teal
  iframe:
    url: "https://bids.ws/load-pbs.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect_url={{.RedirectURL}}"
params:
  account: {type: string, required: true, minLength: 1, example: "4217"}
  placement: {type: string, minLength: 1}
hook: teal
request:
  - set: {imp.ext.prebid.storedrequest.id: $param.placement}
  - set: {request.ext.bids: {pbs: 1}}
bid_type: [mtype, {imp: [banner, video, native]}]
