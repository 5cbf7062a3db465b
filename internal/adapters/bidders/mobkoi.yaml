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
  - {set: {request.user.ext: {consent: $request.user.consent}}, when: request.user.consent}
bid_type: [banner]
response: [{set: {bid.seat: mobkoi}}]
