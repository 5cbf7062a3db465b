endpoint: https://ittr.eskimi.com/prebidjs
gvlVendorID: 814
maintainer: {email: prebid@eskimi.com}
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://ittpx.eskimi.com/sync?sp_id=137&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&dest={{.RedirectURL}}"
    userMacro: "${USER_ID}"
params:
  placementId: {type: integer, required: true, minimum: 1, example: 4217}
  bidFloor: {type: number, minimum: 0}
  bidFloorCur: string
  bcat: {type: array, items: string}
  badv: {type: array, items: string}
  bapp: {type: array, items: string}
  battr: {type: array, items: {type: integer, minimum: 1, maximum: 17}}
request:
  - set: {place.ext.placementId: $param.placementId}
  - fill:
      request.bcat: $request.imp.0.ext.bidder.bcat
      request.badv: $request.imp.0.ext.bidder.badv
      request.bapp: $request.imp.0.ext.bidder.bapp
  - fill: {imp.banner.battr: $param.battr, imp.video.battr: $param.battr}
  - {set: {imp.secure: 1}, when: {imp.secure: null}}
  - {set: {imp.bidfloor: $param.bidFloor, imp.bidfloorcur: $param.bidFloorCur}, when: param.bidFloor, unless: imp.bidfloor}
bid_type: [mtype, only]
response: [{require: {bid.mtype: [1, 2]}, when: bid.mtype}]
