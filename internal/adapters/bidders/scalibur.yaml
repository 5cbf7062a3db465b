endpoint: https://srv.scalibur.io/adserver/ortb?type=prebid-server
endpointCompression: gzip
gvlVendorID: 1471
maintainer: {email: support@scalibur.io}
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  supports: [iframe]
  iframe:
    url: "https://srv.scalibur.io/adserver/sync?type=iframe&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "[PBS_UID]"
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
  bidfloor: {type: number, minimum: 0}
  bidfloorcur: string
request:
  - {set: {imp.bidfloor: $param.bidfloor, imp.bidfloorcur: $param.bidfloorcur}, when: {positive: param.bidfloor}}
  - floor_currency: USD
  - fill: {imp.bidfloorcur: USD}
  - set:
      imp.ext: {placementId: $param.placementId, bidfloor: $imp.bidfloor, bidfloorcur: $imp.bidfloorcur, gpid: {present: $imp.ext.gpid}}
  - when: imp.video
    fill:
      imp.video.mimes: [video/mp4]
      imp.video.minduration: 1
      imp.video.maxduration: 180
      imp.video.maxbitrate: 30000
      imp.video.protocols: [2, 3, 5, 6]
      imp.video.w: 640
      imp.video.h: 480
      imp.video.placement: 1
      imp.video.linearity: 1
  - drop: [request.cur]
  - {set: {request.ext: {isDebug: 1}}, when: {request.ext.prebid.debug: true}}
  - {drop: [request.ext], unless: {request.ext.isDebug: 1}}
  - {set: {request.ext: {isDebug: 1}}, when: {request.test: 1}}
bid_type: [mtype, only]
response:
  - when: {bid.type: video}
    set: {bid.adm: $bid.ext.vastXml}
    fill:
      bid.adm: '<VAST version="3.0"><Ad><Wrapper><VASTAdTagURI><![CDATA[${bid.ext.vastUrl}]]></VASTAdTagURI></Wrapper></Ad></VAST>'
