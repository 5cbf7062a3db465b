endpoint: https://pbs-pix.pixfuture.com/pixservices
gvlVendorID: 839
maintainer: {email: client-support@pixfuture.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://sync.pixfuture.com/cookiesync?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}"
    userMacro: "${UID}"
params:
  pix_id: {type: string, required: true, minLength: 1, example: "4217"}
headers: {Content-Type: application/json}
split: imp
bid_type: [mtype]
