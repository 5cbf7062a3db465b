endpoint: https://ads.trustx.org/pbs
maintainer: {email: prebid@trustx.org}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://static.cdn.trustx.org/x/user_sync.html?source=pbs&us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: $UID
  redirect:
    url: "https://sync.trustx.org/usync-pbs?us_privacy={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: $UID
params:
  uid: integer
  keywords: {type: object, properties: {user: {personal: true}}}
headers:
  X-Openrtb-Version: "2.6"
  Referer: $request.site.ref
  Origin: $request.site.domain
  X-Forwarded-For: {first: [$request.device.ipv6, $request.device.ip]}
  User-Agent: $request.device.ua
request:
  - when: imp.ext.data.adserver.adslot
    set:
      imp.ext:
        prebid: $imp.ext.prebid
        bidder: $param
        gpid: $imp.ext.data.adserver.adslot
        data: {pbadslot: $imp.ext.data.pbadslot, adserver: {name: $imp.ext.data.adserver.name, adslot: $imp.ext.data.adserver.adslot}}
bid_type: [mtype]
response:
  - {set: {bid.video.duration: {first: [$bid.dur, 0]}, bid.video.primary_category: $bid.cat.0}, when: {bid.type: video}}
  - set: {bid.meta.networkName: $bid.ext.bidder.trustx.networkName}
  - set: {response.cur: USD}
