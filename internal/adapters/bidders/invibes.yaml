endpoint: "https://{{.ZoneID}}.videostep.com/bid/ServerBidAdContent"
endpointCompression: gzip
gvlVendorID: 436
maintainer: {email: system_operations@invibes.com}
capabilities: {site: {mediaTypes: [banner]}}
userSync:
  supports: [iframe]
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
  domainId: integer
  debug: {type: object, properties: {testBvid: string, testLog: boolean}}
hook: invibes
macros: {ZoneID: $hook.subdomain}
headers:
  Aver: prebid_1.0.0
  User-Agent: $request.device.ua
  X-Forwarded-For: {first: [$request.device.ip, $request.device.ipv6]}
  Referer: $request.site.page
bid_type: [banner]
