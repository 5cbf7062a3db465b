endpoint: https://exchange.alkimi-onboarding.com/server/bid
gvlVendorID: 1169
maintainer: {email: support@alkimi.org}
capabilities: {site: &all {mediaTypes: [banner, video, audio]}, app: *all}
userSync:
  redirect:
    url: "https://user-sync.alkimi-onboarding.com/ssp-sync?gdpr={{.GDPR}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "${UID}"
params:
  token: {type: string, required: true, example: "4217"}
  bidFloor: {type: number, minimum: 0}
  instl: number
  exp: number
request:
  - {set: {imp.bidfloor: &floor {first: [$param.bidFloor, 0]}}, unless: [imp.bidfloorcur, {positive: imp.bidfloor}]}
  - set:
      imp.instl: &instl {first: [$param.instl, 0]}
      imp.exp: &exp {first: [$param.exp, 0]}
      imp.ext.bidder: {token: {present: $param.token}, bidFloor: *floor, instl: *instl, exp: *exp, adUnitCode: $imp.id}
bid_type: [{imp: [banner, video, audio]}]
response: [{price_macro: [adm, nurl]}, {set: {response.cur: USD}}]
