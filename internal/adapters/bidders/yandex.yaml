endpoint: "https://bs-metadsp.yandex.ru/prebid/{{.PageID}}?ssp-id=10500"
endpointCompression: gzip
maintainer: {email: prebid@yandex-team.ru}
capabilities: {site: {mediaTypes: [banner, video, native]}}
userSync:
  redirect:
    url: "https://yandex.ru/an/mapuid/yandex/?ssp-id=10500&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&location={{.RedirectURL}}"
    userMacro: "{YANDEXUID}"
params:
  page_id: {type: integer, minLength: 1, minimum: 1}
  imp_id: {type: integer, minLength: 1, minimum: 1}
  placement_id: {type: string, pattern: '(\S+-)?\d+-\d+', example: "4217-12"}
oneOf: [[page_id, imp_id], [placement_id]]
hook: yandex
macros: {PageID: $hook.page_id}
query:
  imp-id: $hook.imp_id
  ssp-cur: $request.cur.0
  target-ref: {first: [$request.site.page, $request.site.domain]}
headers:
  X-Openrtb-Version: {value: "2.5", when: request.device}
  Referer: {value: $request.site.page, when: request.device}
  Accept-Language: $request.device.language
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
  X-Real-IP: $request.device.ip
split: imp
request:
  - set: {imp.displaymanager: prebid.go, imp.displaymanagerver: "1.1"}
  - banner_size: fill
  - {require: imp.banner.format, when: imp.banner, unless: [imp.banner.w, imp.banner.h]}
  - when: imp.video
    require: [imp.video.w, imp.video.h]
    fill: {imp.video.minduration: 1, imp.video.maxduration: 120, imp.video.protocols: [3]}
bid_type: [{imp: [video, native, banner]}]
response: [{set: {response.cur: USD}}]
