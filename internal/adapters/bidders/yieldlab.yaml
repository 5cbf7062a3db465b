endpoint: https://ad.yieldlab.net/yp/
gvlVendorID: 70
maintainer: {email: solutions@yieldlab.de}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://ad.yieldlab.net/mr?t=2&pid=9140838&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&r={{.RedirectURL}}"
    userMacro: "%%YL_UID%%"
params:
  adslotId: {type: string, required: true, example: "4217"}
  supplyId: {type: string, required: true, example: "4217"}
  extId: string
  targeting: object
hook: yieldlab
path: $hook.slots
query:
  content: json
  pvid: "true"
  ts: $hook.seconds
  t: {first: [$hook.targeting, ""]}
  sizes: $hook.sizes
  ids: ylid:${request.user.buyeruid}
  yl_rtb_ifa: {value: {first: [$request.device.ifa, ""]}, when: request.device}
  yl_rtb_devicetype: {value: {first: [$request.device.devicetype, 0]}, when: request.device}
  yl_rtb_connectiontype: {present: $request.device.connectiontype}
  lat: {value: {first: [$request.device.geo.lat, 0]}, when: request.device.geo}
  lon: {value: {first: [$request.device.geo.lon, 0]}, when: request.device.geo}
  pubappname: {value: {first: [$request.app.name, ""]}, when: request.app}
  pubbundlename: {value: {first: [$request.app.bundle, ""]}, when: request.app}
  gdpr: {first: [{present: $request.regs.gdpr}, {present: $request.regs.ext.gdpr}]}
  gdpr_consent: {first: [$request.user.consent, $request.user.ext.consent]}
  schain: $hook.schain
  dsarequired: {present: $request.regs.ext.dsa.dsarequired}
  dsapubrender: {present: $request.regs.ext.dsa.pubrender}
  dsadatatopub: {present: $request.regs.ext.dsa.datatopub}
  dsatransparency: $hook.transparency
headers:
  Referer: $request.site.page
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Cookie: {value: {first: ["id=${request.user.buyeruid}", id=]}, when: request.user}
bid_type: [{imp: [video, banner]}]
