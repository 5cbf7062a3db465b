endpoint: https://hbopenbid.pubmatic.com/translator?source=prebid-server
endpointCompression: gzip
gvlVendorID: 76
maintainer: {email: header-bidding@pubmatic.com}
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://ads.pubmatic.com/AdServer/js/user_sync.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&predirect={{.RedirectURL}}"
  redirect:
    url: "https://image8.pubmatic.com/AdServer/ImgSync?p=159706&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&pu={{.RedirectURL}}"
    userMacro: "#PMUID"
params:
  publisherId: {type: string, required: true, example: "4217"}
  adSlot: string
  pmzoneid: string
  kadfloor: string
  dctr: string
  acat: {type: array, items: string}
  wrapper: {type: object, properties: {profile: {type: integer, required: true}, version: integer}}
  keywords: {type: array, minItems: 1, items: {type: object, properties: {key: {type: string, required: true}, value: {type: array, required: true, minItems: 1, items: string}}}}
hook: pubmatic
bid_type: [mtype]
