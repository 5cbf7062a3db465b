endpoint: https://krk2.kargo.com/api/v1/openrtb
endpointCompression: gzip
gvlVendorID: 972
maintainer: {email: kraken@kargo.com}
modifyingVastXmlAllowed: true
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://crb.kargo.com/api/v1/dsync/PrebidServer?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
    userMacro: $UID
params:
  placementId: {type: string, example: "4217"}
  adSlotID: string
oneOf: [[placementId], [adSlotID]]
bid_type: [$bid.ext.mediaType, banner]
