endpoint: http://bid.contextweb.com/header/s/ortb/prebid-s2s
gvlVendorID: 81
maintainer: {email: ExchangeTeam@pulsepoint.com}
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  redirect:
    url: "https://bh.contextweb.com/rtset?pid=561205&ev=1&rurl={{.RedirectURL}}"
    userMacro: "%%VGUID%%"
params:
  cp: {type: [integer, string], required: true, example: 4217}
  ct: {type: [integer, string], required: true, example: 4217}
request:
  - require: {positive: param.ct}
  - set: {imp.tagid: {number: $param.ct}}
  - require: {positive: param.cp}
  - set: {place.publisher.id: {number: $param.cp}}
bid_type: [{imp: [banner, video, audio, native]}]
response: [{set: {response.cur: USD}}]
