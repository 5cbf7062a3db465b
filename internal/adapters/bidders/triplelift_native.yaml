disabled: true
endpoint: https://tlx.3lift.com/s2sn/auction?supplier_id=20
extra_info: '{"publisher_whitelist":[]}'
gvlVendorID: 28
maintainer: {email: prebid@triplelift.com}
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [native]}, app: *all}
userSync:
  iframe:
    url: "https://eb2.3lift.com/sync?gdpr={{.GDPR}}&cmp_cs={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://eb2.3lift.com/getuid?gdpr={{.GDPR}}&cmp_cs={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: $UID
params:
  inventoryCode: {type: string, required: true, minLength: 1, example: "4217"}
  floor: number
hook: triplelift_native
request:
  - set:
      imp.tagid: {first: [{value: $imp.ext.data.tag_code, when: {place.publisher.domain: msn.com}}, $param.inventoryCode]}
      imp.bidfloor: {present: $param.floor}
  - floor_currency: USD
  - {set: {imp.bidfloorcur: USD}, when: {positive: imp.bidfloor}}
bid_type: [native]
response: [{set: {response.cur: USD}}]
