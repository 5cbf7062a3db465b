endpoint: "https://pbs.technoratimedia.com/openrtb/bids/{{.AccountID}}?src={{.SourceId}}&adapter=imds"
maintainer: {email: eng-demand@imds.tv}
geoscope: [USA, CAN]
openrtb: {gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://ad-cdn.technoratimedia.com/html/usersync.html?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gppsid={{.GPPSID}}&cb={{.RedirectURL}}"
    userMacro: "[USER_ID]"
  redirect:
    url: "https://sync.technoratimedia.com/services?srv=cs&gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gppsid={{.GPPSID}}&cb={{.RedirectURL}}"
    userMacro: "[USER_ID]"
params:
  seatId: {type: string, required: true, example: "4217"}
  tagId: {type: string, example: "88"}
macros: {AccountID: $param.seatId, SourceId: pbs-go/1.0.0}
request:
  - require: [param.seatId, param.tagId]
  - set: {imp.tagid: $param.tagId, request.ext: {seatId: $param.seatId}}
bid_type: [{imp: [banner, video]}, banner]
response: [{set: {response.cur: USD}}]
aliases:
  synacormedia:
    endpoint: "https://pbs.technoratimedia.com/openrtb/bids/{{.AccountID}}?src={{.SourceId}}&adapter=synacormedia"
