endpoint: https://adx.adform.net/adx/openrtb
gvlVendorID: 50
maintainer: {email: scope.sspp@adform.com}
geoscope: [global]
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://c1.adform.net/cookie?redirect_url={{.RedirectURL}}"
    userMacro: $UID
params:
  mid: {type: [integer, string], pattern: '^\d+$'}
  inv: {type: integer, example: 4217}
  mname: {type: string, example: "4217"}
  priceType: {type: string, pattern: "gross|net"}
anyOf: [[mid], [inv, mname]]
request:
  - set: {imp.tagid: {first: [{present: $param.mid}, ""]}}
  - {set: {request.ext: {prebid: {first: [$request.ext.prebid, {}]}, schain: $request.ext.schain, pt: $param.priceType}}, when: param.priceType}
bid_type: [$bid.ext.prebid.type]
aliases:
  adform:
    gvlVendorID: 50
    userSync:
      redirect:
        url: "https://c1.adform.net/cookie?redirect_url={{.RedirectURL}}"
        userMacro: $UID
