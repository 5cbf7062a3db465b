endpoint: "https://amp.adelement.com/openrtb2/auction?supply_id={{.SupplyId}}"
endpointCompression: gzip
gvlVendorID: 196
maintainer: {email: tech@adelement.com}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
params:
  supply_id: {type: string, required: true, minLength: 1, example: "4217"}
hook: first_imp
macros: {SupplyId: $param.supply_id}
request: [{drop: [imp.ext], when: hook.first_imp}]
bid_type: [mtype]
