endpoint: "https://{{.MediaType}}.bidder.taboola.com/OpenRTB/PS/auction?exchange={{.GvlID}}&publisher={{.PublisherID}}"
gvlVendorID: 42
maintainer: {email: ps-team@taboola.com}
capabilities: {site: &all {mediaTypes: [banner, native]}, app: *all}
userSync:
  iframe:
    url: "https://cdn.taboola.com/scripts/ps-sync.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "<TUID>"
  redirect:
    url: "https://trc.taboola.com/sg/ps/1/cm?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "<TUID>"
params:
  publisherId: {type: string, required: true, example: "4217"}
  publisherDomain: string
  tagid: {type: string, also: [tagId], required: true, example: "4217"}
  bidfloor: number
  bcat: {type: array, items: string}
  badv: {type: array, items: string}
  pageType: string
  position: integer
hook: taboola
macros:
  MediaType: {first: [{value: display, when: request.imp.0.banner}, native]}
  GvlID: {value: $server.gvl_id, when: {positive: server.gvl_id}}
  PublisherID: $place.id
request: [{set: {imp.tagid: {first: [$param.tagid, ""]}}}]
bid_type: [{imp: [banner, native]}]
response: [{price_macro: [adm, nurl, burl]}]
