endpoint: https://tlx.3lift.com/s2s/auction?sra=1&supplier_id=20
endpointCompression: gzip
gvlVendorID: 28
maintainer: {email: prebid@triplelift.com}
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://eb2.3lift.com/sync?gdpr={{.GDPR}}&cmp_cs={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://eb2.3lift.com/getuid?gdpr={{.GDPR}}&cmp_cs={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: $UID
params:
  inventoryCode: {type: string, required: true, example: "4217"}
  floor: number
request:
  - set: {imp.tagid: {present: $param.inventoryCode}, imp.bidfloor: {present: $param.floor}}
  - floor_currency: USD
  - {set: {imp.bidfloorcur: USD}, when: {positive: imp.bidfloor}}
bid_type: [{value: video, when: {bid.ext.triplelift_pb.format: [11, 12, 17]}}, banner]
response:
  - require: bid.ext
  - set: {response.cur: USD}
