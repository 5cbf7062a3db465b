endpoint: "https://rtb.beardfleet.com/auction/bid?pid={{.PublisherID}}&tid={{.PlacementID}}"
maintainer: {email: info@bold-win.com}
capabilities: {app: {mediaTypes: [banner, video, native]}}
params:
  pid: {type: string, required: true, minLength: 1, example: "4217"}
  tid: {type: string, required: true, minLength: 1, example: "4217"}
split: imp
macros: {PublisherID: $param.pid, PlacementID: $param.tid}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: {first: [$request.device.ip, $request.device.ipv6]}
  IP: $request.device.ip
bid_type: [mtype]
