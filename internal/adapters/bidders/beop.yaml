endpoint: https://hb.collectiveaudience.co/rtb/bid
endpointCompression: gzip
gvlVendorID: 666
maintainer: {email: tech@collectiveaudience.co}
openrtb: {version: "2.6"}
capabilities: {site: {mediaTypes: [banner, video]}}
params:
  pid: string
  nid: {type: string, example: "4217"}
  ntpnid: {type: string, example: "4217"}
oneOf: [[pid], [nid, ntpnid]]
hook: first_seat
# The param that is required beside nid is ntpnid, but the one that is sent on is nptnid.
query:
  pid: $request.imp.0.ext.bidder.pid
  nid: $request.imp.0.ext.bidder.nid
  nptnid: $request.imp.0.ext.bidder.nptnid
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
