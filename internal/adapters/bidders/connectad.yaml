endpoint: http://bidder.connectad.io/API?src=pbs
endpointCompression: gzip
gvlVendorID: 138
maintainer: {email: support@connectad.io}
geoscope: [global]
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
userSync:
  iframe:
    url: "https://sync.connectad.io/iFrameSyncer?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&cb={{.RedirectURL}}"
  redirect:
    url: "https://sync.connectad.io/ImageSyncer?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&cb={{.RedirectURL}}"
params:
  networkId: {type: [integer, string], required: true, example: 4217}
  siteId: {type: [integer, string], required: true, example: 4217}
  bidfloor: number
hook: secure_page
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: {first: [$request.device.ip, $request.device.ipv6]}
  Accept-Language: $request.device.language
  DNT: {first: [$request.device.dnt, 0]}
request:
  - require: {positive: param.siteId}
  - set: {imp.tagid: {number: $param.siteId}, imp.secure: $hook.secure}
  - {set: {imp.bidfloor: $param.bidfloor, imp.bidfloorcur: USD}, when: param.bidfloor}
  - {banner_size: take, when: {imp.banner.w: null, imp.banner.h: null}}
  - drop: [imp.ext]
bid_type: [banner]
response: [{set: {response.cur: USD}}]
