endpoint: https://hb.nativery.com/openrtb2/auction
gvlVendorID: 1133
maintainer: {email: developer@nativery.com}
openrtb: {version: "2.6"}
capabilities: {site: {mediaTypes: [banner, video, native]}}
params:
  widgetId: {type: string, required: true, example: "4217"}
hook: nativery
split: imp
bid_type:
  - lookup: $bid.ext.nativery.bid_ad_media_type
    in: {display: banner, banner: banner, rich_media: banner, video: video, native: native}
response:
  - fill: {response.cur: EUR}
  - set: {bid.meta.mediaType: $bid.type, bid.meta.advertiserDomains: $bid.ext.nativery.bid_adv_domains}
