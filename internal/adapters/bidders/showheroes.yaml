endpoint: https://ads.viralize.tv/openrtb2/auction/
endpointCompression: gzip
gvlVendorID: 111
maintainer: {email: tech@showheroes.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
params:
  unitId: {type: string, required: true, minLength: 8, example: "42170042"}
request:
  - require: {any: [request.site.page, request.app.bundle]}
  - set:
      imp.ext:
        prebid: $imp.ext.prebid
        bidder: {unitId: $param.unitId}
        params: {unitId: $param.unitId}
        gpid: $imp.ext.gpid
        tid: $imp.ext.tid
        data: $imp.ext.data
  - {fill: {imp.bidfloorcur: USD}, when: imp.bidfloor}
  - floor_currency: EUR
  - unless: imp.displaymanager
    set: {imp.displaymanagerver: {first: [$request.ext.prebid.channel.version, ""]}, imp.displaymanager: $request.ext.prebid.channel.name}
  - set: {request.source.ext.pbs: {pbsv: {first: [$server.version, unknown]}, pbsp: go}}
bid_type: [mtype, video]
aliases:
  showheroes-bs:
    gvlVendorID: 111
  showheroesBs:
    gvlVendorID: 111
