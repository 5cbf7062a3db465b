endpoint: "https://pbs.prebid-ownadx.com/bidder/bid/{{.SeatID}}/{{.SspID}}?token={{.TokenID}}"
endpointCompression: gzip
maintainer: {email: prebid-team@techbravo.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://sync.spoutroserve.com/user-sync?t=image&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&s3={{.RedirectURL}}"
    userMacro: "{USER_ID}"
params:
  sspId: {type: string, required: true, example: "4217"}
  seatId: {type: string, required: true, example: "4217"}
  tokenId: {type: string, required: true, example: "4217"}
hook: first_seat
macros: {SspID: $param.sspId, SeatID: $param.seatId, TokenID: $param.tokenId}
headers: {X-Openrtb-Version: "2.5"}
split: {by: "${param.sspId} ${param.seatId} ${param.tokenId}"}
bid_type: [mtype]
response:
  - set: {response.cur: USD}
  - set: {bid.type: {lookup: $bid.mtype, in: {3: audio, 4: native}}}
