endpoint: https://g2.gumgum.com/providers/prbds2s/bid
gvlVendorID: 61
maintainer: {email: prebid@gumgum.com}
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: {mediaTypes: [banner, video]}}
userSync:
  iframe:
    url: "https://rtb.gumgum.com/usync/prbds2s?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
params:
  zone: {type: string, minLength: 8, example: ab12cd34}
  pubId: integer
  irisid: string
  slot: integer
  product: string
anyOf: [[zone], [pubId]]
hook: gumgum
request:
  - {set: {request.site.id: $param.zone, request.site.publisher.id: $param.pubId}, per: imp}
  - set: {imp.tagid: $imp.ext.prebid.adunitcode}
  - {set: {imp.video.ext: {irisid: $param.irisid}}, when: [imp.video, param.irisid]}
  - {set: {imp.ext: {product: $param.product}}, when: param.product}
bid_type: [{imp: [banner]}, video]
response: [{price_macro: [adm], when: {bid.type: video}}]
