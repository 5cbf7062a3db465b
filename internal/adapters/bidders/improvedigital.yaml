endpoint: "https://ad.360yield.com/{PublisherId}pbs"
endpointCompression: gzip
gvlVendorID: 253
maintainer: {email: hb@azerion.com}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  iframe:
    url: "https://ad.360yield.com/user_sync?rt=html&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
    userMacro: "{PUB_USER_ID}"
  redirect:
    url: "https://ad.360yield.com/server_match?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
    userMacro: "{PUB_USER_ID}"
params:
  placementId: {type: integer, required: true, minimum: 1, example: 4217}
  publisherId: {type: integer, minimum: 1}
  keyValues: object
  size: {type: object, properties: {w: {type: integer, required: true}, h: {type: integer, required: true}}}
hook: improvedigital
macros: {"{PublisherId}": {path: "${param.publisherId}/"}}
split: imp
request:
  - {set: {imp.ext.is_rewarded_inventory: true}, when: {any: [imp.rwdd, imp.ext.prebid.is_rewarded_inventory]}}
bid_type: [mtype, only]
response:
  - require: {response.seatbid.1: null}
  - require: [imp.id, {bid.mtype: [0, 1, 2, 3, 4]}]
