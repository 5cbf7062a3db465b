endpoint: "https://pbs.srv.stackadapt.com/br?publisher_id={{.PublisherID}}&supply_id={{.SupplyId}}"
endpointCompression: gzip
gvlVendorID: 238
maintainer: {email: pjs@stackadapt.com}
openrtb: {gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  redirect:
    url: "https://sync.srv.stackadapt.com/sync?nid=pbs&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  publisherId: {type: string, required: true, minLength: 1, example: "4217"}
  supplyId: {type: string, required: true, minLength: 1, example: "4217"}
  placementId: {type: string, minLength: 1}
  banner: {type: object, properties: {expdir: {type: array, items: integer}}}
  bidfloor: {type: number, minimum: 0}
hook: stackadapt
macros: {PublisherID: $param.publisherId, SupplyId: $param.supplyId}
request:
  - set: {imp.tagid: $param.placementId, imp.banner.expdir: $param.banner.expdir}
  - {set: {imp.bidfloor: $param.bidfloor, imp.bidfloorcur: USD}, when: {positive: param.bidfloor}}
  - set: {place.publisher.id: $param.publisherId}
bid_type: [mtype]
response: [{native: unwrap}, {price_macro: [adm, nurl, burl]}]
