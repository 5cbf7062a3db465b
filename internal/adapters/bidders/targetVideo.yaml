endpoint: https://pbs.prebrid.tv/openrtb2/auction
gvlVendorID: 786
maintainer: {email: contact@target-video.com}
geoscope: [global]
capabilities: {site: &all {mediaTypes: [video]}, app: *all}
userSync:
  redirect:
    url: "https://pbs.prebrid.tv/user_sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "[TVUID]"
params:
  placementId: {type: [integer, string], required: true, pattern: '^\d+$', example: "4217"}
split: imp
request:
  - {set: {imp.ext.prebid.storedrequest.id: {first: ["${param.placementId}", "0"]}}, drop: [imp.ext.bidder]}
bid_type: [video]
