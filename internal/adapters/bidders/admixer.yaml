endpoint: http://inv-nets.admixer.net/pbs.aspx
gvlVendorID: 511
maintainer: {email: prebid@admixer.net}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
userSync:
  redirect:
    url: "https://inv-nets.admixer.net/adxcm.aspx?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir=1&rurl={{.RedirectURL}}"
    userMacro: $$visitor_cookie$$
params:
  zone: {type: string, required: true, pattern: '^([a-fA-F\d\-]{32,36})$', example: "0f3c9a52-7be1-4d68-9a10-5e2b8c7d4217"}
  customFloor: {type: number, minimum: 0}
  customParams: object
request:
  - drop: [imp.ext]
  - set: {imp.tagid: $param.zone, imp.ext.customParams: $param.customParams}
  - fill: {imp.bidfloor: $param.customFloor}
bid_type: [{imp: [banner, video, native, audio]}, banner]
response: [{set: {response.cur: USD}}]
