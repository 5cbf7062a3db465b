disabled: true
endpoint: https://an.facebook.com/placementbid.ortb
maintainer: {email: none}
capabilities: {app: {mediaTypes: [banner, video, native]}}
userSync:
  supports: [redirect]
params:
  placementId: {type: string, required: true, example: "4217_12"}
  publisherId: {doc: Needed unless placementId starts with it and an underscore.}
hook: audienceNetwork
headers: {X-Fb-Pool-Routing-Token: $request.user.buyeruid}
split: imp
request:
  - require: [request.user.buyeruid]
  - set:
      request.id: $imp.id
      request.ext: {platformid: $host.platform_id, authentication_id: $hook.signature}
  - {set: {imp.rwdd: 1}, when: {imp.ext.prebid.is_rewarded_inventory: 1}}
  - set: {imp.video.ext.videotype: {lookup: $imp.instl, in: {"1": rewarded_interstitial}, else: rewarded}}
    when: {imp.rwdd: 1}
  - drop: [imp.ext]
bid_type: [{imp: [video, native, banner]}]
