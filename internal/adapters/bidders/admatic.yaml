endpoint: "http://pbs.admatic.com.tr?host={{.Host}}"
gvlVendorID: 1281
maintainer: {email: prebid@admatic.com.tr}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  supports: [iframe]
params:
  host: {type: string, required: true, example: "4217"}
  networkId: {type: integer, required: true, example: 4217}
macros: {Host: $param.host}
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
split: imp
bid_type: [{imp: [banner, video, native]}]
aliases:
  admaticde:
    gvlVendorID: 1281
  adrubi:
    gvlVendorID: 779
    maintainer: {email: support@adrubi.com}
  adt:
    gvlVendorID: 779
    maintainer: {email: publisher@adtarget.com.tr}
  monetixads:
    gvlVendorID: 1281
    maintainer: {email: team@monetixads.com}
  netaddiction:
    gvlVendorID: 1281
    maintainer: {email: publishers-support@netaddiction.it}
  pixad:
    gvlVendorID: 1281
    maintainer: {email: prebid@pixad.com.tr}
  yobee:
    gvlVendorID: 1281
    maintainer: {email: adops@yobee.it}
