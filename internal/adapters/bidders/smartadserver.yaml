endpoint: https://ssb-global.smartadserver.com
endpointCompression: gzip
gvlVendorID: 45
maintainer: {email: supply-partner-integration@equativ.com}
geoscope: [global]
openrtb: {gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  redirect:
    url: "https://ssbsync-global.smartadserver.com/api/sync?callerId=5&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirectUri={{.RedirectURL}}"
    userMacro: "[ssb_sync_pid]"
params:
  siteId: {type: integer, minimum: 1}
  pageId: {type: integer, minimum: 1}
  formatId: {type: integer, minimum: 1}
  networkId: {type: integer, required: true, minimum: 1, example: 4217}
  programmaticGuaranteed: boolean
  ckId: {personal: true}
hook: smartadserver
alternate: [{when: hook.guaranteed, endpoint: "https://prebid-global.smartadserver.com"}]
path: {first: [{value: ortb, when: hook.guaranteed}, api/bid]}
query: {callerId: {value: 5, unless: hook.guaranteed}}
bid_type: [mtype, banner]
response: [{set: {response.cur: USD}}]
aliases:
  equativ:
    gvlVendorID: 45
