endpoint: https://prebid.chocolateplatform.co/bidder/?identifier=prebidchoc
maintainer: {email: prebid@silverpush.co}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
params:
  publisherId: {type: string, required: true, example: "4217"}
  bidfloor: number
hook: silverpush
headers: {X-Openrtb-Version: "2.5"}
split: imp
request:
  - require: param.publisherId
  - {drop: [imp.banner, imp.video], when: [imp.banner, imp.video]}
  - drop: [request.app.publisher]
  - set: {place.publisher.id: $param.publisherId, request.ext: {bc: sp_pb_ortb_1.0.0, publisherId: $param.publisherId}}
  - set: {imp.bidfloor: {first: [$param.bidfloor, {value: 0.05, when: imp.banner}, {value: 0.1, when: imp.video}]}}
  - {banner_size: set, when: {imp.banner.w: null}}
  - {banner_size: set, when: {imp.banner.h: null}}
  - {require: imp.banner.format, when: imp.banner, unless: [imp.banner.w, imp.banner.h]}
  - {fill: {imp.video.maxduration: 120}, when: imp.video}
bid_type: [mtype]
