endpoint: http://prebidserver-s2s-ams.creativecdn.com/bidder/prebidserver/bids
endpointCompression: gzip
gvlVendorID: 16
maintainer: {email: prebid@rtbhouse.com}
geoscope: [global]
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, native]}, app: *all}
userSync:
  supports: [redirect]
params:
  publisherId: {type: string, required: true, example: "4217"}
  region: string
  bidfloor: number
  channel: string
request:
  - set: {imp.bidfloor: $param.bidfloor, imp.bidfloorcur: {first: [$request.cur.0, USD]}}
    when: [{imp.bidfloor: 0, imp.bidfloorcur: ""}, {positive: param.bidfloor}]
  - floor_currency: USD
  - fill: {imp.tagid: {first: [$imp.ext.gpid, $imp.ext.data.adserver.adslot, $imp.ext.data.pbadslot, $imp.id]}}
  - drop: [imp.pmp, imp.ext.ae, imp.ext.igs, imp.ext.paapi]
  - set: {request.cur: [USD]}
  - {set: {place.publisher.ext: {prebid: {publisherId: $param.publisherId}}}, when: param.publisherId}
bid_type: [mtype]
response:
  - set: {response.cur: USD}
  - {price_macro: [adm, nurl], native: unwrap}
