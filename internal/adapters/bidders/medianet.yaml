endpoint: https://prebid-adapter.media.net/rtb/pb/prebids2s
endpointCompression: gzip
extra_info: "https://medianet.golang.pbs.com"
gvlVendorID: 142
maintainer: {email: prebid-support@media.net}
modifyingVastXmlAllowed: true
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://hbx.media.net/checksync.php?cid=8CUEHS6F9&cs=87&type=mpbc&cv=37&vsSync=1&uspstring={{.USPrivacy}}&gdpr={{.GDPR}}&gdprstring={{.GDPRConsent}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "<vsid>"
  redirect:
    url: "https://cs.media.net/cksync.php?cs=1&type=pbs&ovsid=setstatuscode&bidder=medianet&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}"
    userMacro: "<vsid>"
params:
  cid: {type: string, required: true, minLength: 1, example: "4217"}
  crid: {type: string, required: true, minLength: 1, example: "4217"}
query: {src: $host.extra_info}
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
