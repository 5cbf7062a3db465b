endpoint: https://pbs.mobkoi.com/bid/prebidserver
gvlVendorID: 898
maintainer: {email: platformteam@mobkoi.com}
openrtb: {version: "2.6"}
capabilities: {site: {mediaTypes: [banner]}}
params:
  placementId: string
hook: first_imp
headers: {Content-Type: application/json}
request:
  - {set: {imp.tagid: $param.placementId}, when: hook.first_imp}
  - require: request.imp.0.tagid
  # Under OpenRTB 2.5, request.user.eids is in this ext too, and must stay.
  - set: {request.user.ext: {consent: {first: [$request.user.consent, $request.user.ext.consent]}, eids: $request.user.ext.eids}}
    when: {any: [request.user.consent, request.user.ext.consent]}
bid_type: [banner]
response: [{set: {bid.seat: mobkoi}}]
