endpoint: "https://{{.Region}}-adx-admixer.rtb-stack.com/pbs?ssp={{.SspID}}&endpoint={{.ZoneID}}&client={{.PartnerId}}"
gvlVendorID: 511
maintainer: {email: prebid@admixer.net}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
params:
  route: {type: string, required: true, minLength: 1, example: "https://eu-adx-admixer.rtb-stack.com/prebid?client=c1&endpoint=42&ssp=17"}
  tagId: {type: string, required: true, example: "4217"}
  customParams: object
hook: rtbstack
macros: {Region: $hook.region, SspID: $hook.ssp, ZoneID: $hook.endpoint, PartnerId: $hook.client}
split: {by: $param.route}
request: [{set: {imp.tagid: {present: $param.tagId}}}]
bid_type: [mtype]
