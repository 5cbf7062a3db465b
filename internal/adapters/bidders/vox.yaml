endpoint: https://ssp.hybrid.ai/prebid/server/v1/auction
endpointCompression: gzip
gvlVendorID: 206
maintainer: {email: prebid@hybrid.ai}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://ssp.hybrid.ai/prebid/server/v1/userSync?consent={{.GDPRConsent}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  placementId: {type: string, required: true, example: "4217"}
  imageUrl: string
  displaySizes: {type: array, items: string}
bid_type: []
response: [{set: {bid.type: {lookup: $bid.mtype, in: {"1": banner, "2": video, "3": audio, "4": native}}}}]
