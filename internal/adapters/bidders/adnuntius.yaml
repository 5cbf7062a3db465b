endpoint: https://ads.adnuntius.delivery/i
extra_info: "https://europe.delivery.adnuntius.com/i"
gvlVendorID: 855
maintainer: {email: hello@adnuntius.com}
capabilities: {site: &all {mediaTypes: [banner, native]}, app: *all}
params:
  auId: {type: string, required: true, example: "4217"}
  maxDeals: integer
  network: string
  noCookies: boolean
  bidType: string
  targeting:
    doc: Lists under c, segments, keywords and auml, and an object of lists under kv.
    properties: {segments: {personal: true}}
hook: adnuntius
# extra_info is the endpoint for requests that say whether the GDPR applies.
alternate:
  - {when: {request.regs.gdpr: [0, 1]}, endpoint: $host.extra_info}
  - {when: {request.regs.ext.gdpr: [0, 1]}, endpoint: $host.extra_info}
query:
  format: prebidServer
  gdpr: {first: [{present: $request.regs.gdpr}, {present: $request.regs.ext.gdpr}]}
  consentString: {first: [$request.user.consent, $request.user.ext.consent]}
  eids: $hook.eids
  noCookies: $hook.no_cookies
  tzo: $hook.minutes_behind_utc
headers: {User-Agent: $request.device.ua, X-Forwarded-For: $request.device.ip}
split: {by: {first: [$param.network, default]}}
bid_type: [mtype]
