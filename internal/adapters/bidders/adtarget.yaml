endpoint: http://ghb.console.adtarget.com.tr/pbs/ortb
gvlVendorID: 779
maintainer: {email: kamil@adtarget.com.tr}
userSync:
  supports: [iframe]
platform: adtelligent
request:
  - {require: {positive: param.aid}, unless: {param.aid: 0}}
  - {set: {imp.bidfloor: $param.bidFloor}, when: {positive: param.bidFloor}}
  - set:
      imp.ext:
        adtarget: {aid: {number: {present: $param.aid}}, placementId: $param.placementId, siteId: $param.siteId, bidFloor: $param.bidFloor}
