endpoint: "https://{{.Host}}.rediads.com/openrtb2/auction"
maintainer: {email: support@rediads.com}
geoscope: [global]
modifyingVastXmlAllowed: true
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  supports: [iframe]
params:
  account_id: {type: string, required: true, example: "4217"}
  slot: string
  endpoint: {type: string, pattern: "^[a-zA-Z0-9.-]+$"}
hook: rediads
macros: {Host: {first: [$hook.subdomain, bidding]}}
request:
  - {set: {imp.tagid: $param.slot}, drop: [imp.ext.prebid, imp.ext.bidder]}
  - fill: {imp.ext: {}}
  - {set: {place.publisher.id: {present: $param.account_id}}, per: imp}
bid_type: [mtype]
