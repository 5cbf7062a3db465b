endpoint: "http://rtb.lunamedia.live/?pid={{.PublisherID}}"
maintainer: {email: cs@lunamedia.io}
geoscope: [USA]
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://sync.lunamedia.live/psync?t=s&e=0&cb={{.RedirectURL}}"
    userMacro: "%USER_ID%"
params:
  pubid: {type: string, required: true, minLength: 8, example: 9c1f07ab42}
  placement: string
hook: one_seat
macros: {PublisherID: $param.pubid}
headers: {X-Openrtb-Version: "2.5"}
split: {by: {first: ["${param.pubid} ${param.placement}", $param.pubid]}}
request:
  - {require: [imp.banner.w, imp.banner.h], when: imp.banner, unless: imp.banner.format}
  - banner_size: take
  - {set: {imp.tagid: {first: [$param.placement, ""]}}, drop: [imp.ext]}
  - drop: [place.publisher, request.site.domain]
bid_type: [{imp: [video]}, banner]
response: [{set: {response.cur: USD}}]
