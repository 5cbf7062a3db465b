endpoint: https://prebid.ad.smaato.net/oapi/prebid
endpointCompression: gzip
gvlVendorID: 82
maintainer: {email: prebid@smaato.com}
geoscope: [global]
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  iframe:
    url: "https://s.ad.smaato.net/i/?adExInit=p&redir={{.RedirectURL}}&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}"
    userMacro: $UID
  redirect:
    url: "https://s.ad.smaato.net/c/?adExInit=p&redir={{.RedirectURL}}&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}"
    userMacro: $UID
params:
  publisherId: {type: string, required: true, example: "4217"}
  adspaceId: {type: string, example: "4217"}
  adbreakId: string
  app: {properties: {ifa: {personal: device_id}, geo: {personal: location}}}
anyOf: [[adspaceId], [adbreakId]]
hook: smaato
split: format
request:
  - {set: {request.site.keywords: {first: [$request.site.ext.data.keywords, ""]}}, when: request.site.ext}
  - drop: [request.site.ext]
  - set: {place.publisher: {id: $param.publisherId}, request.ext: {client: prebid_server_1.2}}
  - {require: param.adspaceId, set: {imp.tagid: $param.adspaceId}}
  - drop: [imp.ext.bidder]
bid_type: [mtype, only]
response: [{set: {response.cur: USD}}]
