endpoint: "http://market-east.smrtb.com/json/publisher/rtb?pubid={{.PublisherID}}"
maintainer: {email: engineering@smrtb.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://market-global.smrtb.com/sync/all?nid=smartrtb&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&rr={{.RedirectURL}}"
    userMacro: "{XID}"
params:
  pub_id: {type: string, required: true, minLength: 4, example: "4217"}
  med_id: string
  zone_id: {type: string, minLength: 20}
  force_bid: boolean
macros: {PublisherID: $param.pub_id}
headers: {X-Openrtb-Version: "2.5"}
request:
  - set: {imp.tagid: $param.zone_id}
  - set: {request.ext: {pub_id: $param.pub_id}}
bid_type: [{lookup: $bid.ext.format, in: {BANNER: banner, VIDEO: video}}]
response: [{drop: [bid.ext]}, {set: {response.cur: USD}}]
