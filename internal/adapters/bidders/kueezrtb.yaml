endpoint: https://prebidsrvr.kueezrtb.com/openrtb/
endpointCompression: gzip
gvlVendorID: 1165
maintainer: {email: rtb@kueez.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://sync.kueezrtb.com/api/user/html/62ce79e7dd15099534ae5e04?pbs=true&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}"
    userMacro: "${userId}"
params:
  cId: {type: string, required: true, pattern: "^[a-zA-Z0-9_]+$", minLength: 1, example: "4217"}
path: $param.cId
split: imp
bid_type: [mtype]
