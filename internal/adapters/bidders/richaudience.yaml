endpoint: https://ortb.richaudience.com/ortb/?bidder=pbs
gvlVendorID: 108
maintainer: {email: partnerintegrations@richaudience.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://sync.richaudience.com/74889303289e27f327ad0c6de7be7264/?consentString={{.GDPRConsent}}&r={{.RedirectURL}}"
    userMacro: "[PDID]"
  redirect:
    url: "https://sync.richaudience.com/f7872c90c5d3791e2b51f7edce1a0a5d/?p=pbs&consentString={{.GDPRConsent}}&r={{.RedirectURL}}"
    userMacro: "[PDID]"
params:
  pid: {type: string, required: true, example: "4217"}
  supplyType: {type: string, required: true, example: site}
  test: boolean
  bidFloor: number
  bidFloorCur: string
  ifa: {personal: device_id}
hook: secure_page
headers: {X-Openrtb-Version: "2.5"}
split: imp
request:
  - {require: {any: [request.device.ip, request.device.ipv6]}, when: request.device}
  - {require: [imp.video.w, imp.video.h], when: imp.video}
  - set: {place.keywords: {first: ["tagid=${imp.tagid}", tagid=]}}
  - set: {imp.tagid: $param.pid, imp.bidfloorcur: {first: [$param.bidFloorCur, $imp.bidfloorcur, USD]}, imp.secure: $hook.secure}
  - {set: {request.test: 1, request.device.ip: 11.222.33.44}, when: {param.test: true}}
bid_type: [{imp: [video, banner]}]
response: [{set: {bid.w: $imp.video.w, bid.h: $imp.video.h}}]
