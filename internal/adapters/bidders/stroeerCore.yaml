disabled: true
endpoint: http://mhb.adscale.de/s2sdsh
gvlVendorID: 136
maintainer: {email: help@cz.stroeer-labs.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://js.adscale.de/pbsync.html?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&redirect={{.RedirectURL}}"
  redirect:
    url: "https://ih.adscale.de/uu?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&cburl={{.RedirectURL}}"
params:
  sid: {type: string, required: true, example: "4217"}
hook: stroeerCore
request: [{set: {imp.tagid: {present: $param.sid}}}]
bid_type: [mtype]
