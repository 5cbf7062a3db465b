endpoint: http://rtb.openx.net/prebid
endpointCompression: gzip
gvlVendorID: 69
maintainer: {email: prebid@openx.com}
modifyingVastXmlAllowed: true
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://u.openx.net/w/1.0/cm?id=891039ac-a916-42bb-a651-4be9e3b201da&ph=a3aece0c-9e80-4316-8deb-faf804779bd1&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
    userMacro: "{OPENX_ID}"
  redirect:
    url: "https://rtb.openx.net/sync/prebid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&r={{.RedirectURL}}"
    userMacro: "${UID}"
params:
  unit: {type: [number, string], required: true, pattern: "^[0-9]+$", minimum: 0, example: "4217"}
  delDomain: {type: string, pattern: '\.[a-zA-Z]{2,3}$', example: ads.example.com}
  platform: string
  customFloor: {type: [number, string], pattern: '^[0-9]+(\.[0-9]+)?$', minimum: 0}
  customParams: object
anyOf: [[delDomain], [platform]]
# Banner and native imps share a call, and each video imp has its own.
split: {by: {value: $imp.id, when: imp.video, unless: imp.banner}}
request:
  - {set: {request.ext: {delDomain: $param.delDomain, platform: $param.platform, bc: hb_pbs_1.0.0}}, per: imp}
  - set: {imp.tagid: {present: $param.unit}, imp.ext.customParams: $param.customParams}
  - fill: {imp.bidfloor: $param.customFloor}
  - drop: [imp.ext.bidder, imp.video.ext]
  - {set: {imp.video.ext.rewarded: 1}, when: {any: [imp.rwdd, imp.ext.prebid.is_rewarded_inventory]}}
  - drop: [imp.ext.prebid]
bid_type: [mtype, {imp: [banner, video, native]}, banner]
response:
  - set:
      bid.video.duration: {first: [$bid.dur, 0]}
      bid.video.primary_category: $bid.cat.0
      bid.meta.networkId: {number: $bid.ext.dsp_id}
      bid.meta.advertiserId: {number: $bid.ext.buyer_id}
      bid.meta.brandId: {number: $bid.ext.brand_id}
