endpoint: http://ghb.adtelligent.com/pbs/ortb
gvlVendorID: 410
maintainer: {email: hb@adtelligent.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  supports: [iframe]
params:
  placementId: integer
  siteId: integer
  aid: {type: [integer, string], required: true, example: 4217}
  bidFloor: number
query: {aid: &aid {number: {present: $param.aid}}}
split: {by: *aid}
request:
  - {require: {positive: param.aid}, unless: {param.aid: 0}}
  - {set: {imp.bidfloor: $param.bidFloor}, when: {positive: param.bidFloor}}
  - set:
      imp.ext:
        adtelligent: {aid: *aid, placementId: $param.placementId, siteId: $param.siteId, bidFloor: $param.bidFloor}
bid_type: [{imp: [video, banner]}]
response: [{set: {response.cur: USD}}]
aliases:
  copper6:
    endpoint: http://ghb.app.copper6.com/pbs/ortb
    gvlVendorID: 1356
    maintainer: {email: info@copper6.com}
    userSync:
      supports: [iframe]
  indicue:
    endpoint: http://ghb.console.indicue.com/pbs/ortb
    maintainer: {email: ops@indicue.com}
    userSync:
      supports: [iframe]
  janet:
    endpoint: http://ghb.bidder.jmgads.com/pbs/ortb
    gvlVendorID: 410
    maintainer: {email: info@thejmg.com}
    userSync:
      supports: [iframe]
  pgam:
    endpoint: http://ghb.pgamssp.com/pbs/ortb
    gvlVendorID: 1353
    maintainer: {email: ppatel@pgammedia.com}
    userSync:
      supports: [iframe]
  streamkey:
    endpoint: http://ghb.hb.streamkey.net/pbs/ortb
    gvlVendorID: 410
    maintainer: {email: contact@streamkey.tv}
    capabilities: {site: {mediaTypes: [video]}, app: {mediaTypes: [video]}}
    userSync:
      supports: [iframe]
  viewdeos:
    endpoint: http://ghb.sync.viewdeos.com/pbs/ortb
    gvlVendorID: 924
    maintainer: {email: contact@viewdeos.com}
    userSync:
      supports: [redirect]
