endpoint: https://grid.bidswitch.net/sp_bid?sp=prebid
gvlVendorID: 686
maintainer: {email: grid-tech@themediagrid.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://x.bidswitch.net/check_uuid/{{.RedirectURL}}?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&us_privacy={{.USPrivacy}}"
    userMacro: "${BSW_UUID}"
params:
  uid: {type: integer, example: 4217}
  keywords: {type: object, properties: {site: object, user: {type: object, personal: true}}}
hook: grid
request:
  - require: param.uid
  - when: imp.ext.data.adserver.adslot
    set:
      imp.ext:
        bidder: $param
        gpid: $imp.ext.data.adserver.adslot
        data:
          pbadslot: $imp.ext.data.pbadslot
          adserver: {name: {first: [$imp.ext.data.adserver.name, ""]}, adslot: $imp.ext.data.adserver.adslot}
        prebid: $imp.ext.prebid
        skadn: $imp.ext.skadn
        context: $imp.ext.context
bid_type: [{imp: [banner, video, native]}]
response: [{set: {response.cur: USD, bid.meta.networkName: $bid.ext.bidder.grid.demandSource}}]
