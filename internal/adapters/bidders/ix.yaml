disabled: true
gvlVendorID: 10
maintainer: {email: pdu-supply-prebid@indexexchange.com}
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  iframe:
    url: "https://ssum-sec.casalemedia.com/usermatch?s=184674&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gppsid={{.GPPSID}}&cb={{.RedirectURL}}"
  redirect:
    url: "https://ssum.casalemedia.com/usermatchredir?s=194962&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gppsid={{.GPPSID}}&cb={{.RedirectURL}}"
params:
  siteId: {type: string, minLength: 1, also: [siteid, siteID], required: true, example: "4217"}
  size: {type: array, minItems: 2, maxItems: 2, items: integer}
  sid: {type: string, minLength: 1}
hook: ix
request: [{set: {imp.ext.sid: $param.sid}}]
bid_type: [mtype, $bid.ext.prebid.type, {imp: [banner, video, native, audio]}]
