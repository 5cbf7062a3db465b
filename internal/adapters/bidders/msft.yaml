endpoint: http://ib.adnxs.com/openrtb2
platform_id: "5"
gvlVendorID: 32
maintainer: {email: prebid@microsoft.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  key: adnxs
  redirect:
    url: "https://ib.adnxs.com/getuid?{{.RedirectURL}}"
    userMacro: $UID
params:
  placement_id: {type: integer, example: 4217}
  member: integer
  inv_code: string
  allow_smaller_sizes: boolean
  use_pmt_rule: boolean
  keywords: string
  traffic_source_code: string
  pubclick: string
  ext_inv_code: string
  ext_imp_id: string
  banner_frameworks: {type: array, items: integer}
oneOf: [[placement_id], [inv_code, member]]
hook: msft
query: {member_id: $hook.member}
headers: {X-Openrtb-Version: "2.6"}
split: {max: 10}
request:
  - set: {imp.tagid: $param.inv_code}
  - {banner_size: fill, when: {imp.banner.w: null, imp.banner.h: null}}
  - fill:
      imp.banner.api: $param.banner_frameworks
      imp.displaymanagerver: "${request.app.ext.prebid.source}-${request.app.ext.prebid.version}"
  - set:
      imp.ext:
        gpid: $imp.ext.gpid
        appnexus:
          placement_id: $param.placement_id
          allow_smaller_sizes: $param.allow_smaller_sizes
          use_pmt_rule: $param.use_pmt_rule
          keywords: $param.keywords
          traffic_source_code: $param.traffic_source_code
          pub_click: $param.pubclick
          ext_inv_code: $param.ext_inv_code
          ext_imp_id: $param.ext_imp_id
bid_type: []
