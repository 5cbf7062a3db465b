endpoint: "https://amp.smrtconnect.com/openrtb2/auction?supply_id={{.SupplyId}}"
endpointCompression: gzip
maintainer: {email: prebid@smrtconnect.com}
geoscope: ["!EEA"]
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
params:
  supply_id: {type: string, required: true, minLength: 1, example: "4217"}
macros: {SupplyId: $param.supply_id}
split: imp
request: [{drop: [imp.ext]}]
bid_type: [mtype]
