endpoint: https://orbidder.otto.de/openrtb2
gvlVendorID: 559
maintainer: {email: realtime-siggi@otto.de}
capabilities: {site: {mediaTypes: [banner, native]}, app: {mediaTypes: [banner]}}
userSync:
  redirect:
    url: "https://orbidder.otto.de/pbs-usersync?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&redirect={{.RedirectURL}}"
    userMacro: "[ODN_ID]"
params:
  accountId: {type: string, required: true, example: "4217"}
  placementId: {type: string, required: true, example: "4217"}
  bidfloor: {type: number, minimum: 0}
request:
  - floor_currency: EUR
  - set: {imp.bidfloorcur: EUR}
bid_type: [mtype]
response: [{set: {bid.type: {lookup: $bid.mtype, in: {2: video, 3: audio}}}}]
