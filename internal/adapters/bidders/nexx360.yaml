endpoint: http://fast.nexx360.io/prebid-server
endpointCompression: gzip
gvlVendorID: 965
maintainer: {email: tech@nexx360.io}
geoscope: [global]
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  iframe:
    url: "https://fast.nexx360.io/usermatchredir/iframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gppsid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://fast.nexx360.io/usermatchredir/redirect?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gppsid={{.GPPSID}}&redir={{.RedirectURL}}"
    userMacro: $UID
params:
  tagId: {type: string, minLength: 1, example: "4217"}
  placement: {type: string, minLength: 1}
anyOf: [[tagId], [placement]]
query: {placement: $request.imp.0.ext.nexx360.placement, tag_id: $request.imp.0.ext.nexx360.tagId}
headers: {Content-Type: application/json}
request:
  - {set: {imp.ext.nexx360: $param}, drop: [imp.ext.bidder]}
  - set: {request.ext: {nexx360: {caller: [{name: Prebid-Server, version: {first: [$server.version, n/a]}}]}}}
bid_type: [$bid.ext.bidType]
aliases:
  "1accord": {}
  easybid: {}
  prismassp: {}
