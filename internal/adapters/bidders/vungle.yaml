endpoint: https://rtb.ads.vungle.com/bid/t/c770f32
endpointCompression: gzip
maintainer: {email: vxssp@liftoff.io}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [video]}, app: *all}
params:
  app_store_id: {type: string, required: true, minLength: 1, example: "4217"}
  placement_reference_id: {type: string, required: true, minLength: 1, example: "4217"}
hook: vungle
headers: {X-Openrtb-Version: "2.5"}
split: imp
request:
  - floor_currency: USD
  - set:
      imp.tagid: $param.placement_reference_id
      imp.ext:
        prebid: $imp.ext.prebid
        bidder: $param
        ae: $imp.ext.ae
        vungle:
          bid_token: {first: [$request.user.buyeruid, ""]}
          app_store_id: $param.app_store_id
          placement_reference_id: $param.placement_reference_id
  - set: {request.app.id: $param.app_store_id}
bid_type: [video]
response: [{set: {bid.seat: $seatbid.seat}}]
