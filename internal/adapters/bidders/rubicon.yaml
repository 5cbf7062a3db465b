disabled: true
endpoint: https://REGION.rubiconproject.com/a/api/exchange
endpointCompression: gzip
gvlVendorID: 52
maintainer: {email: header-bidding@rubiconproject.com}
geoscope: [global]
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  supports: [redirect]
params:
  accountId: {type: [integer, string], required: true, pattern: '^\d+$', minimum: 1, example: 4217}
  siteId: {type: [integer, string], required: true, pattern: '^\d+$', minimum: 1, example: 4217}
  zoneId: {type: [integer, string], required: true, pattern: '^\d+$', minimum: 1, example: 4217}
  inventory: object
  bidonmultiformat: boolean
  visitor: {type: object, personal: true}
  pchain: string
  keywords: {type: array, items: string}
  debug: {type: object, properties: {cpmoverride: number}}
  video: {type: object, properties: {language: string, playerHeight: [integer, string], playerWidth: [integer, string], size_id: integer, skip: integer, skipdelay: integer}}
hook: rubicon
query: {tk_xint: {present: $host.xapi.tracker}}
headers: {Authorization: $hook.authorization, User-Agent: prebid-server/1.0}
request:
  - floor_currency: USD
  - {set: {imp.bidfloorcur: USD}, when: imp.bidfloorcur}
  - set: {imp.secure: 1}
aliases:
  magnite:
    gvlVendorID: 52
