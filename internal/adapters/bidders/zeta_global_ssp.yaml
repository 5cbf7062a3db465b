disabled: true
endpoint: "https://ssp.disqus.com/bid/prebid-server?sid={{.AccountID}}"
endpointCompression: gzip
gvlVendorID: 833
maintainer: {email: DL-Zeta-SSP@zetaglobal.com}
geoscope: [global]
modifyingVastXmlAllowed: true
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, audio]}, app: *all}
userSync:
  redirect:
    url: "https://ssp.disqus.com/redirectuser?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
    userMacro: BUYERUID
params:
  sid: integer
hook: first_imp
macros: {AccountID: {first: [$param.sid, 0]}}
request: [{drop: [imp.ext], when: hook.first_imp}]
bid_type: []
response: [{set: {bid.type: $bid.ext.prebid.type}}]
