endpoint: https://ads.tremorhub.com/ad/rtb/prebid
gvlVendorID: 202
maintainer: {email: github@telaria.com}
capabilities: {site: &all {mediaTypes: [video]}, app: *all}
userSync:
  redirect:
    url: "https://pbs.publishers.tremorhub.com/pubsync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&redir={{.RedirectURL}}"
    userMacro: "[tvid]"
params:
  adCode: string
  seatCode: {type: string, required: true, example: "4217"}
  originalPublisherid: string
  extra: {doc: "Any JSON, which is sent as ext.extra."}
hook: telaria
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
request:
  - require: param.seatCode
  - set:
      imp.ext: {originalTagid: {first: [$imp.tagid, ""]}, originalPublisherid: {first: [$place.publisher.id, ""]}}
      imp.tagid: {first: [$param.adCode, ""]}
  - {set: {request.ext: {extra: $param.extra}}, when: param.extra}
  - {set: {place.publisher.id: $param.seatCode}, drop: [place.publisher.cattax]}
bid_type: [video]
response: [{set: {response.cur: USD}}]
