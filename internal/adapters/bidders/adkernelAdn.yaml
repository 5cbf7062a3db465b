endpoint: "https://pbs2.adksrv.com/rtbpub?account={{.PublisherID}}"
gvlVendorID: 14
maintainer: {email: prebid-dev@adkernel.com}
capabilities: {site: {mediaTypes: [banner, video]}, app: {mediaTypes: [banner]}}
userSync:
  redirect:
    url: "https://tag.adkernel.com/syncr?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&r={{.RedirectURL}}"
    userMacro: "{UID}"
params:
  pubId: {type: integer, required: true, minimum: 1, example: 4217}
hook: one_seat
macros: {PublisherID: $param.pubId}
headers: {X-Openrtb-Version: "2.5"}
split: {by: $param.pubId}
request:
  - drop: [imp.ext, place.publisher, request.site.domain]
  - {drop: [imp.video], when: imp.banner}
  - {banner_size: take, when: {imp.banner.w: null, imp.banner.h: null}}
bid_type: [{imp: [banner]}, video]
response: [{set: {response.cur: USD}}]
