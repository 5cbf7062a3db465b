endpoint: http://xsp.lijit.com/json/rtb/prebid/server
endpointCompression: gzip
gvlVendorID: 13
maintainer: {email: sovrnoss@sovrn.com}
modifyingVastXmlAllowed: true
capabilities: {app: {mediaTypes: [banner, video, native]}}
params:
  pub_id: {type: string, required: true, minLength: 4, example: "4217"}
  med_id: string
  zone_id: {type: string, minLength: 20}
  force_bid: boolean
headers: {X-Openrtb-Version: "2.5"}
request:
  - {set: {request.app.publisher.id: $param.pub_id, request.app.id: $param.med_id}, per: imp}
  - set: {imp.tagid: $param.zone_id}
bid_type: [{lookup: {first: [$bid.ext.creative_type, 0]}, in: {"0": banner, "1": video, "2": native}}]
response:
  - require: bid.ext
  - fill: {bid.mtype: {lookup: $bid.type, in: {banner: 1, video: 2, native: 4}}}
  - set: {response.cur: USD}
