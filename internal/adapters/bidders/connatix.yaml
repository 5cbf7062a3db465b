endpoint: https://capi.connatix.com/rtb/ortb
endpointCompression: gzip
gvlVendorID: 143
maintainer: {email: pubsolutions@connatix.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://capi.connatix.com/us/pixel?pId=53&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&callback={{.RedirectURL}}"
    userMacro: "[UID]"
  redirect:
    url: "https://capi.connatix.com/us/pixel?pId=52&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&callback={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
  viewabilityPercentage: number
hook: connatix
split: imp
query: {dc: {lookup: $hook.user_region, in: {"1": us-east-2, "2": us-west-2, "3": eu-west-1}}}
headers:
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ipv6, $request.device.ip]
request:
  - require: {any: [request.device.ip, request.device.ipv6]}
  - {banner_size: fill, when: {imp.banner.w: null, imp.banner.h: null}}
  - floor_currency: USD
  - fill: {imp.displaymanagerver: "${request.app.ext.prebid.source}-${request.app.ext.prebid.version}"}
  - set: {imp.ext.connatix: {placementId: $param.placementId, viewabilityPercentage: $param.viewabilityPercentage}}
  - drop: [imp.ext.bidder]
bid_type: [$bid.ext.connatix.mediaType, banner]
response: [{set: {response.cur: USD}}]
