endpoint: http://pbs.amxrtb.com/auction/openrtb
endpointCompression: gzip
gvlVendorID: 737
maintainer: {email: prebid@amxrtb.com}
openrtb: {gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://prebid.a-mo.net/isyn?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&s=pbs&cb={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://prebid.a-mo.net/cchain/0?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&s=pbs&cb={{.RedirectURL}}"
    userMacro: $UID
params:
  tagId: string
  adUnitId: string
query: {v: pbs1.3}
request:
  - floor_currency: USD
  - set: {imp.tagid: $param.adUnitId}
  - {set: {request.cur: [USD]}, when: {positive: imp.bidfloor}, per: imp}
  - {set: {place.publisher.id: $param.tagId}, per: imp}
bid_type: [{value: video, unless: {bid.ext.startdelay: null}}, {value: native, when: {bid.ext.ct: 10}}, banner]
response:
  - set: {bid.meta: {advertiserDomains: $bid.adomain, demandSource: $bid.ext.ds}, bid.seat: $bid.ext.bc}
