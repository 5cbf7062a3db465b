endpoint: https://e.serverbid.com
endpointCompression: gzip
gvlVendorID: 591
maintainer: {email: prebid@consumable.com}
geoscope: [USA, CAN, MEX]
openrtb: {gpp-supported: true}
capabilities: {site: {mediaTypes: [banner]}, app: {mediaTypes: [banner, video, audio]}}
userSync:
  redirect:
    url: "https://e.serverbid.com/udb/9969/match?gdpr={{.GDPR}}&euconsent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redir={{.RedirectURL}}"
params:
  siteId: number
  networkId: number
  unitId: number
  unitName: {type: string, pattern: "^-?[_a-zA-Z]+[_a-zA-Z0-9-]*$"}
  placementId: {type: string, pattern: "^[a-zA-Z0-9]+$", example: "4217"}
oneOf: [[siteId, networkId, unitId], [placementId]]
path: {first: [{value: sb/rtb, when: request.site}, rtb/bid]}
query: {s: {value: $param.placementId, unless: request.site}}
request:
  - require: {any: [request.imp.0.ext.bidder.siteId, request.imp.0.ext.bidder.networkId, request.imp.0.ext.bidder.unitId]}
    when: request.site
  - {require: request.imp.0.ext.bidder.placementId, unless: request.site}
bid_type: [mtype]
response: [{set: {bid.video.duration: {first: [$bid.dur, 0]}}, when: {bid.type: video}}]
