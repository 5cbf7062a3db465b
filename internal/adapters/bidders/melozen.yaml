endpoint: "https://prebid.melozen.com/rtb/v2/bid?publisher_id={{.PublisherID}}"
endpointCompression: gzip
maintainer: {email: DSP@melodong.com}
geoscope: [global]
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  pubId: {type: string, required: true, minLength: 1, example: "4217"}
macros: {PublisherID: $param.pubId}
split: format
request: [{floor_currency: USD}]
bid_type: [$bid.ext.prebid.type]
response: [{set: {response.cur: USD}}]
