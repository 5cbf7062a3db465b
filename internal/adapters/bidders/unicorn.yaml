endpoint: https://ds.uncn.jp/pb/0/bid.json
maintainer: {email: prebid@unicorn.inc}
capabilities: {app: {mediaTypes: [banner]}}
params:
  placementId: {type: string, example: top}
  publisherId: string
  mediaId: string
  accountId: {type: integer, required: true, example: 4217}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
request:
  # Unicorn takes no traffic that COPPA, the GDPR or a US privacy string covers.
  - {require: {request.regs.coppa: 0}, when: {request.regs.coppa: 1}}
  - {require: {request.regs.gdpr: 0}, when: {request.regs.gdpr: 1}}
  - {require: {request.regs.ext.gdpr: 0}, when: {request.regs.ext.gdpr: 1}}
  - {require: {request.regs.us_privacy: null}, when: request.regs.us_privacy}
  - {require: {request.regs.ext.us_privacy: null}, when: request.regs.ext.us_privacy}
  - require: {any: [param.placementId, imp.ext.prebid.storedrequest.id]}
  - set:
      imp.secure: 1
      imp.tagid: {first: [$param.placementId, $imp.ext.prebid.storedrequest.id]}
      imp.ext:
        context: {value: {data: $imp.ext.context.data}, when: imp.ext.context}
        bidder: {placementId: $imp.tagid, publisherId: $param.publisherId, mediaId: $param.mediaId, accountId: $param.accountId}
  - set:
      request.app.id: $request.imp.0.ext.bidder.mediaId
      request.app.publisher.id: $request.imp.0.ext.bidder.publisherId
      request.source.ext: {stype: prebid_server_uncn, bidder: unicorn}
      request.ext: {prebid: {value: {}, when: request.ext.prebid}, accountId: $request.imp.0.ext.bidder.accountId}
bid_type: [{imp: [banner]}]
