endpoint: "http://nep.advangelists.com/xp/get?pubid={{.PublisherID}}"
maintainer: {email: prebid@advangelists.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://nep.advangelists.com/xp/user-sync?acctid={aid}&&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  pubid: {type: string, required: true, minLength: 8, example: 4217a4217}
  placement: string
hook: one_seat
macros: {PublisherID: $param.pubid}
headers: {X-Openrtb-Version: "2.5"}
split: {by: {pubid: $param.pubid, placement: $param.placement}}
request:
  - drop: [imp.ext, place.publisher, request.site.domain]
  - set: {imp.tagid: {first: [$param.placement, ""]}}
  - banner_size: take
bid_type: [{imp: [video]}, banner]
response: [{set: {response.cur: USD}}]
