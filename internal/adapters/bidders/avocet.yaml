disabled: true
gvlVendorID: 63
maintainer: {email: developers@avocet.io}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://ads.avct.cloud/getuid?&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&url={{.RedirectURL}}"
    userMacro: "{{UUID}}"
params:
  placement: {type: string, example: "4217"}
  placement_code: string
oneOf: [[placement], [placement_code]]
bid_type:
  - {value: video, when: bid.ext.avocet.duration}
  - {value: video, when: {bid.api: [1, 2]}} # VPAID
  - banner
response:
  - set: {bid.dealpriority: $bid.ext.avocet.deal_priority, response.cur: USD}
  - {set: {bid.video.duration: {first: [$bid.ext.avocet.duration, 0]}}, when: {bid.type: video}}
