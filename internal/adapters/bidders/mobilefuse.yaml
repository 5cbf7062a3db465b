endpoint: http://mfx.mobilefuse.com/openrtb
endpointCompression: gzip
gvlVendorID: 909
maintainer: {email: prebid@mobilefuse.com}
geoscope: [USA, CAN]
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://mfx.mobilefuse.com/usync?us_privacy={{.USPrivacy}}&pxurl={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://mfx.mobilefuse.com/getuid?us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: $UID
params:
  placement_id: {type: integer, required: true, example: 4217}
request:
  - set: {imp.tagid: {present: $param.placement_id}}
  - {set: {imp.ext: {skadn: $imp.ext.skadn}}, when: imp.ext.skadn}
  - {drop: [imp.ext], unless: imp.ext.skadn}
bid_type: [mtype]
response:
  - set: {response.cur: USD}
  - drop: [bid.ext]
