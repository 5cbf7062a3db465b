endpoint: https://targeting.unrulymedia.com/unruly_prebid_server
gvlVendorID: 36
maintainer: {email: prebidsupport@unrulygroup.com}
geoscope: [global]
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://sync.1rx.io/usersync2/rmphb?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[RX_UUID]"
params:
  siteId: {type: integer, also: [siteid], required: true, example: 4217}
hook: unruly
bid_type: [{imp: [banner, video]}]
response:
  - set: {response.cur: USD}
  - {set: {bid.video.duration: $bid.dur}, when: [{bid.type: video}, {positive: bid.dur}]}
