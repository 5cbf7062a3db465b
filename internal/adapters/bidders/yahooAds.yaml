endpoint: https://s2shb.ssp.yahoo.com/admax/bid/partners/PBS
gvlVendorID: 25
maintainer: {email: prebid-tech-team@yahooinc.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  supports: [redirect]
params:
  dcn: {type: string, required: true, minLength: 1, example: "4217"}
  pos: {type: string, required: true, minLength: 1, example: "4217"}
hook: yahooAds
headers: {X-Openrtb-Version: "2.6", User-Agent: $request.device.ua}
split: imp
request:
  - set: {imp.tagid: $param.pos}
  - set: {place.id: $param.dcn}
  - {banner_size: set, when: {imp.banner.w: null}}
  - {banner_size: set, when: {imp.banner.h: null}}
  - {require: [imp.banner.w, imp.banner.h], when: imp.banner}
bid_type: [{imp: [banner, video]}]
response: [{set: {response.cur: USD}}]
aliases:
  yahooAdvertising:
    gvlVendorID: 25
    userSync:
      supports: [redirect]
  yahoossp:
    gvlVendorID: 25
    maintainer: {email: hb-fe-tech@oath.com}
    userSync:
      supports: [redirect]
