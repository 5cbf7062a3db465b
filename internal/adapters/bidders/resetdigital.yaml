endpoint: https://prebid.resetdigital.co
endpointCompression: gzip
gvlVendorID: 1162
maintainer: {email: biddersupport@resetdigital.co}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  redirect:
    url: "https://sync.resetdigital.co/usersync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  placement_id: {type: string, required: true, minLength: 1, example: "4217"}
  visitor: {personal: true}
  latLong: {personal: location}
hook: resetdigital
query: {pid: $param.placement_id}
headers: {Content-Type: application/json, X-Openrtb-Version: "2.6"}
request:
  - fill: {imp.tagid: $param.placement_id}
  - drop: [request.allimps, request.wlangb, request.acat, request.cattax, request.bapp]
bid_type: [mtype, {imp: [video, audio, native, banner]}]
response:
  - fill: {response.cur: $request.cur.0}
  - require: {positive: bid.price}
  - set: {bid.seat: {first: [$seatbid.seat, resetdigital]}}
