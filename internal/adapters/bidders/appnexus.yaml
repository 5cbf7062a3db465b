endpoint: http://ib.adnxs.com/openrtb2
platform_id: "5"
gvlVendorID: 32
maintainer: {email: prebid@microsoft.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  key: adnxs
  redirect:
    url: "https://ib.adnxs.com/getuid?{{.RedirectURL}}"
    userMacro: $UID
params:
  placement_id: {type: [integer, string], also: [placementId], example: 4217}
  inv_code: {type: string, also: [invCode]}
  member: [integer, string]
  keywords:
    type: [string, array, object]
    minLength: 1
    minItems: 1
    items: {type: object, properties: {key: {type: string, required: true}, value: {type: array, minItems: 1, items: string}}}
  traffic_source_code: {type: string, also: [trafficSourceCode]}
  reserve: number
  position: {type: string, enum: [above, below]}
  use_pmt_rule: {type: boolean, also: [use_payment_rule]}
  generate_ad_pod_id: boolean
  private_sizes: {type: array, items: {type: object, properties: {w: {type: integer, required: true}, h: {type: integer, required: true}}}}
  ext_inv_code: string
  external_imp_id: string
  user: {personal: true}
  app: {properties: {device_id: {personal: device_id}, geo: {personal: location}}}
oneOf: [[placement_id], [inv_code, member]]
hook: appnexus
split: {max: 10}
query: {member_id: $hook.member}
