endpoint: http://api.hb.ad.cpe.dotomi.com/cvx/server/hb/ortb
gvlVendorID: 24
maintainer: {email: PublisherIntegration@epsilon.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  redirect:
    url: "https://prebid-match.dotomi.com/match/bounce/current?version=1&networkId=72582&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&rurl={{.RedirectURL}}"
params:
  site_id: {type: string, required: true, example: "4217"}
  secure: integer
  bidfloor: number
  tag_id: string
  position: integer
  mimes: {type: array, items: string}
  maxduration: integer
  api: {type: array, items: integer}
  protocols: {type: array, items: integer}
hook: first_seat
request:
  - require: param.site_id
  - set: {place.id: $param.site_id}
  - {set: {request.cur: [USD]}, when: request.cur, unless: {request.cur.0: USD}}
  - set: {imp.displaymanager: prebid-s2s, imp.displaymanagerver: $server.version, imp.tagid: $param.tag_id}
  - fill: {imp.secure: {present: $param.secure}}
  - {fill: {imp.bidfloor: $param.bidfloor}, when: {positive: param.bidfloor}}
  - floor_currency: USD
  - {drop: [imp.banner.pos], set: {imp.banner.pos: {present: $param.position}}}
  - unless: imp.banner
    drop: [imp.video.pos]
    set:
      imp.video.pos: {present: $param.position}
      imp.video.api: $param.api
      imp.video.protocols: $param.protocols
      imp.video.mimes: $param.mimes
      imp.video.maxduration: {present: $param.maxduration}
bid_type: [{imp: [native, audio, video]}, banner]
response: [{set: {response.cur: USD}}]
aliases:
  epsilon:
    gvlVendorID: 24
    userSync:
      redirect:
        url: "https://prebid-match.dotomi.com/match/bounce/current?version=1&networkId=72582&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&rurl={{.RedirectURL}}"
