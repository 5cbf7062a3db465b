endpoint: "https://prebid.attekmi.co/pbserver?partnerName={{.Host}}&seat={{.AccountID}}&token={{.SourceId}}"
maintainer: {email: prebid@attekmi.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  supports: [redirect]
params:
  partnerName: string
  seat: {type: string, required: true, minLength: 1, example: "4217"}
  token: {type: string, required: true, minLength: 1, example: "4217"}
hook: first_bid
macros: {Host: $request.imp.0.ext.bidder.partnerName, AccountID: $param.seat, SourceId: $param.token}
headers: {Prebid-Adapter-Ver: 1.0.0}
bid_type: []
response: [{set: {bid.type: $bid.ext.mediaType}}, {set: {response.cur: USD}}]
aliases:
  adastra:
    endpoint: "https://adastra-prebid.attekmi.co/pbserver/?seat={{.AccountID}}&token={{.SourceId}}"
    userSync:
      supports: [redirect]
  addigi:
    endpoint: "https://addigi-prebid.attekmi.co/pbserver/?seat={{.AccountID}}&token={{.SourceId}}"
  adinify:
    endpoint: "https://adinify-prebid.attekmi.co/pbserver/?seat={{.AccountID}}&token={{.SourceId}}"
  amcom:
    endpoint: "https://amcom-prebid.attekmi.co/pbserver/?seat={{.AccountID}}&token={{.SourceId}}"
  artechnology:
    endpoint: "https://artechnology-prebid.attekmi.co/pbserver/?seat={{.AccountID}}&token={{.SourceId}}"
  felixads:
    endpoint: "https://felixads-prebid.attekmi.co/pbserver/?seat={{.AccountID}}&token={{.SourceId}}"
  jambojar:
    endpoint: "https://jambojar-prebid.attekmi.co/pbserver/?seat={{.AccountID}}&token={{.SourceId}}"
  jdpmedia:
    endpoint: "https://jdpmedia-prebid.attekmi.co/pbserver/?seat={{.AccountID}}&token={{.SourceId}}"
    userSync:
      supports: [redirect]
  markapp:
    endpoint: "https://markapp-prebid.attekmi.co/pbserver/?seat={{.AccountID}}&token={{.SourceId}}"
    userSync:
      supports: [redirect]
  radiantfusion:
    endpoint: "https://radiantfusion-prebid.attekmi.co/pbserver/?seat={{.AccountID}}&token={{.SourceId}}"
  tredio:
    endpoint: "https://tredio-prebid.attekmi.co/pbserver/?seat={{.AccountID}}&token={{.SourceId}}"
    userSync:
      supports: [redirect]
