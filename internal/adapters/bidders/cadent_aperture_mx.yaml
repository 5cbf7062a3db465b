endpoint: https://hb.emxdgt.com
gvlVendorID: 183
maintainer: {email: contactaperturemx@cadent.tv}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://cs.emxdgt.com/um?ssp=pbs&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  tagid: {type: string, required: true, example: "4217"}
  bidfloor: string
hook: cadent_aperture_mx
query: {t: {first: [$request.tmax, 1000]}, ts: $hook.now, src: pbserver}
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
  Referer: $request.site.page
request:
  - set: {imp.tagid: $param.tagid, imp.secure: $hook.secure}
  - {set: {imp.bidfloor: $param.bidfloor, imp.bidfloorcur: USD}, when: {positive: param.bidfloor}}
  - {require: [imp.video.mimes, {any: [imp.video.w, imp.video.h]}], when: imp.video}
  - {banner_size: take, when: {imp.banner.w: null, imp.banner.h: null}, unless: imp.video}
bid_type: [banner]
response: [{set: {response.cur: USD, bid.impid: $bid.id}}]
