endpoint: "https://pbs.elementaltv.io/ads/processHeaderBid/{{.AdUnit}}"
endpointCompression: gzip
maintainer: {email: support@elementaltv.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  adunit: {type: string, required: true, example: "4217"}
split: imp
macros: {AdUnit: $param.adunit}
headers: {X-Openrtb-Version: "2.6"}
request:
  - require: param.adunit
  - set: {request.id: "${request.id}-${param.adunit}"}
bid_type: [{imp: [banner, video, native]}]
response:
  - set: {response.cur: USD}
  - when: {bid.type: video}
    require: bid.ext.ads.video
    set: {bid.video.duration: {first: [$bid.ext.ads.video.duration, 0]}, bid.video.primary_category: $bid.cat.0}
