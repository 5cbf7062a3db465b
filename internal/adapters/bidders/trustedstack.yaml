endpoint: https://prebid-adapter.trustedstack.com/rtb/pb/trustedstacks2s
endpointCompression: gzip
extra_info: "https://trustedstack.golang.pbs.com"
gvlVendorID: 1288
maintainer: {email: product@trustedstack.com}
modifyingVastXmlAllowed: true
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://hb.trustedstack.com/checksync.php?cid=TS2Q14L8J&cs=87&type=mpbc&cv=37&vsSync=1&uspstring={{.USPrivacy}}&gdpr={{.GDPR}}&gdprstring={{.GDPRConsent}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "<vsid>"
  redirect:
    url: "https://hb.trustedstack.com/cksync?cs=1&type=pbs&ovsid=setstatuscode&bidder=trustedstack&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}"
    userMacro: "<vsid>"
params:
  cid: {type: string, required: true, minLength: 1, example: "4217"}
  crid: {type: string, required: true, minLength: 1, example: "4217"}
query: {src: $server.external_url}
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
