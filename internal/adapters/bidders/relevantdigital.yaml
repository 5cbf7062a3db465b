endpoint: "https://{{.Host}}.relevant-digital.com/openrtb2/auction"
gvlVendorID: 1100
maintainer: {email: support@relevant-digital.com}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
params:
  accountId: {type: string, required: true, example: "4217"}
  placementId: {type: string, required: true, example: "4217"}
  pbsHost: {type: string, required: true, pattern: "^(https?://)?[a-zA-Z0-9.-]+(:[0-9]+)?$", example: "4217"}
  pbsBufferMs: number
  useSourceBidderCode: boolean
hook: relevantdigital
macros: {Host: $hook.subdomain}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
request:
  - set:
      request.ext.relevant.adapterType: server
      request.ext.prebid.storedrequest.id: {present: $param.accountId}
      request.ext.prebid.debug: {first: [$request.ext.prebid.debug, false]}
  - drop: [request.ext.prebid.cache, request.ext.prebid.targeting, request.ext.prebid.aliases]
  - set: {imp.ext: {prebid: {storedrequest: {id: {present: $param.placementId}}}}}
  - drop: [imp.banner.ext.relevant, imp.video.ext.relevant, imp.audio.ext.relevant, imp.native.ext.relevant]
bid_type: [mtype, $bid.ext.prebid.type]
