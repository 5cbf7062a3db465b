endpoint: https://pbs.nextmillmedia.com/openrtb2/auction
endpointCompression: gzip
gvlVendorID: 1060
maintainer: {email: accountmanagers@nextmillennium.io}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://cookies.nextmillmedia.com/sync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "[NMUID]"
  redirect:
    url: "https://cookies.nextmillmedia.com/sync?type=image&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: "[NMUID]"
params:
  placement_id: {type: string, minLength: 1, example: "4217"}
  group_id: {type: string, minLength: 1}
  adSlots: {type: array, minItems: 1, items: string}
  allowedAds: {type: array, items: string}
anyOf: [[placement_id], [group_id]]
# The hook makes one call for each imp. Each holds all imps, with that imp's params in the first.
hook: nextmillennium
headers: {X-Openrtb-Version: "2.5"}
request:
  - set:
      request.ext:
        prebid:
          storedrequest: {id: $hook.stored_request}
          server:
            externalurl: {first: [$server.external_url, ""]}
            gvlid: {first: [$server.gvl_id, 0]}
            datacenter: {first: [$server.datacenter, ""]}
        nextMillennium:
          nmmFlags: $host.extra_info.nmmFlags
          adSlots: $request.imp.0.ext.bidder.adSlots
          allowedAds: $request.imp.0.ext.bidder.allowedAds
          server_version: $server.version
          nm_version: v1.0.1
  - set:
      imp.ext:
        prebid: {storedrequest: $request.ext.prebid.storedrequest}
        nextMillennium: {nmmFlags: $host.extra_info.nmmFlags}
    when: hook.first_imp
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
