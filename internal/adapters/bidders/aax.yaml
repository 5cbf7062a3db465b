endpoint: https://prebid.aaxads.com/rtb/pb/aax-prebid
extra_info: "https://aax.golang.pbs.com"
gvlVendorID: 720
maintainer: {email: product@aax.media}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://c.aaxads.com/aacxc.php?fv=1&wbsh=psa&ryvlg=setstatuscode&bidder=aax&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "<vsid>"
params:
  cid: {type: string, required: true, minLength: 1, example: "4217"}
  crid: {type: string, required: true, minLength: 1, example: "4217"}
query: {src: $host.extra_info}
bid_type: [$bid.ext.adCodeType, only]
response: [{set: {response.cur: USD}}]
