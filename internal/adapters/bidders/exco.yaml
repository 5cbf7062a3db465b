endpoint: https://v.ex.co/se/openrtb/hb/pbs
gvlVendorID: 444
maintainer: {email: itadmin@ex.co}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  key: exco
  redirect:
    url: "https://sync.ex.co/v1/user_sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  accountId: {type: string, required: true, minLength: 1, example: "4217"}
  publisherId: {type: string, required: true, minLength: 1, example: "4217"}
  tagId: {type: string, required: true, minLength: 1, example: "4217"}
request:
  - set: {imp.tagid: $param.tagId}
  - {set: {place.publisher.id: $param.publisherId}, per: imp}
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
