endpoint: http://rtb.e-planning.net/pbs/1
gvlVendorID: 90
maintainer: {email: producto@e-planning.net}
capabilities: {site: {mediaTypes: [banner, video]}, app: {mediaTypes: [banner]}}
userSync:
  iframe:
    url: "https://ads.us.e-planning.net/uspd/1/?du={{.RedirectURL}}"
    userMacro: $UID
params:
  ci: {type: string, required: true, example: "4217"}
  adunit_code: string
hook: eplanning
path: ${param.ci}/1/${hook.target}/ROS
query:
  e: $hook.spaces
  ncb: 1
  rnd: $hook.random
  ur: {value: {first: [$request.site.page, FILE]}, unless: request.app}
  uid: $request.user.buyeruid
  ip: $request.device.ip
  app: {value: 1, when: request.app}
  appn: $request.app.name
  appid: $request.app.id
  ifa: {value: $request.device.ifa, when: request.app}
  vctx: $hook.video_context
  vv: {value: 3, when: hook.video_context}
  sch: $hook.schain
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  Accept-Language: $request.device.language
  DNT: {present: $request.device.dnt}
request: [{require: param.ci}]
bid_type: [{imp: [video, banner]}]
