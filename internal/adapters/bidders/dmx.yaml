endpoint: https://dmx-direct.districtm.io/b/v2
gvlVendorID: 144
maintainer: {email: prebid@districtm.net}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  supports: [redirect]
params:
  memberid: {type: string, required: true, example: "4217"}
  publisher_id: string
  placement_id: string
  seller_id: string
  dmxid: string
  tagid: string
  bidfloor: number
hook: dmx
query: {sellerid: $request.imp.0.ext.bidder.seller_id}
request:
  - require: {any: [param.publisher_id, param.memberid]}
  - fill:
      request.app.id: $request.device.ifa
      place.publisher.id: &publisher {first: [$request.imp.0.ext.bidder.publisher_id, $request.imp.0.ext.bidder.memberid]}
  - require: {any: [request.app.id, request.user.id, request.user.eids, request.user.ext.eids]}
  - set: {place.publisher.ext: {dmx: {id: *publisher}}, imp.bidfloor: $param.bidfloor}
  - {set: {imp.tagid: {first: [$param.dmxid, $param.tagid]}, imp.secure: 1}, when: {any: [param.dmxid, param.tagid]}}
  - require: imp.tagid
bid_type: [{imp: [banner, video]}]
response: [{set: {response.cur: USD}}]
