endpoint: http://pbs.lijit.com/rtb/bid?src=prebid_server
endpointCompression: gzip
gvlVendorID: 13
maintainer: {email: sovrnoss@sovrn.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://ap.lijit.com/beacon/prebid-server/?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&url={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://ap.lijit.com/pixel?redir={{.RedirectURL}}"
    userMacro: $UID
params:
  tagid: {type: string, also: [tagId], required: true, example: "4217"}
  bidfloor: [number, string]
  adunitcode: string
hook: sovrn
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
  Cookie: ljt_reader=${request.user.buyeruid}
request:
  - require: param.tagid
  - {require: [imp.video.mimes, imp.video.maxduration, imp.video.protocols], when: imp.video}
  - set: {imp.tagid: $param.tagid}
  - {fill: {imp.bidfloor: $param.bidfloor}, when: {positive: param.bidfloor}}
bid_type: [{imp: [video, banner]}]
response: [{set: {response.cur: USD}}]
