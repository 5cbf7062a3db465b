endpoint: "https://prebid.lb.infinity.blismedia.com/rtb/213/{{.SupplyId}}"
endpointCompression: gzip
gvlVendorID: 94
maintainer: {email: prebid-support@blis.com}
geoscope: [global]
modifyingVastXmlAllowed: true
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://tr.blismedia.com/v1/api/sync/prebid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
    userMacro: "%%BLIS_USER_TOKEN%%"
params:
  spid: {type: string, required: true, minLength: 1, example: "4217"}
macros: {SupplyId: $param.spid}
headers: {X-Supply-Partner-Id: $param.spid}
bid_type: [mtype]
response: [{price_macro: [adm, nurl, burl]}]
