# Cases for built-in bidders, in the form of words.yaml.

- name: the page decides secure, VAST 4 goes, and the markup tells the type
  bidder: cadent_aperture_mx
  request:
    imp:
      - {id: a, secure: 0, video: {mimes: [video/mp4], w: 640, protocols: [3, 7]}, ext: {bidder: {tagid: "12", bidfloor: "1.5"}}}
      - {id: b, banner: &sizes {format: [{w: 728, h: 90}, {w: 320, h: 50}]}, ext: {bidder: {tagid: "13"}}}
      - {id: c, banner: *sizes, ext: {bidder: {tagid: top}}}
  calls:
    - at: {imp.0.secure: 1, imp.0.video.protocols: [3], imp.0.bidfloor: 1.5, imp.1.banner: {w: 728, h: 90, format: [{w: 320, h: 50}]}}
  errors: [param.tagid]
  answer: {seatbid: [{bid: [{id: a, price: 1, adm: "<VAST/>"}, {id: b, price: 1, adm: "<img>"}]}]}
  bids: [{impid: a, type: video}, {impid: b, type: banner}]

- name: the user's id picks the data center
  bidder: connatix
  request:
    app: {ext: {prebid: {source: sdk, version: "2"}}}
    device: {ipv6: "2001:db8::1"}
    user: {buyeruid: " 3-abc"}
    imp: [{id: a, banner: *sizes, bidfloor: 1, bidfloorcur: EUR, ext: {gpid: g, bidder: {placementId: p}}}]
  calls:
    - url: https://capi.connatix.com/rtb/ortb?dc=eu-west-1
      at: {imp.0.displaymanagerver: sdk-2, imp.0.bidfloor: 2, imp.0.banner.w: 728, imp.0.ext: {gpid: g, connatix: {placementId: p}}}

- name: without an https page no imp is secure
  bidder: connectad
  request:
    app: {}
    device: {dnt: 1}
    imp: [{id: a, secure: 1, banner: *sizes, ext: {bidder: {siteId: "7", networkId: 1}}}]
  calls: [{headers: {DNT: "1"}, at: {imp.0.secure: 0, imp.0.tagid: "7", imp.0.ext: null}}]

- name: the shapes of Prebid.js, both ways
  bidder: contxtful
  request: {id: r, imp: [{id: a, video: &video {mimes: [video/mp4]}, ext: {bidder: {placementId: p, customerId: c}}}]}
  calls:
    - url: https://prebid.receptivity.io/v1/pbs/c/bid
      at: {ortb2.id: r, bidRequests: [{bidder: contxtful, bidId: a, params: {placementId: p}}], config.contxtful.customer: c}
  answer:
    - {requestId: a, cpm: 2, currency: EUR, mediaType: video, adm: "<VAST/>", width: 640}
    - {requestId: a, cpm: 0, mediaType: video, adm: "<VAST/>"}
    - {requestId: a, cpm: 3, mediaType: video}
  errors: [bid.adm]
  bids: [{id: contxtful-a, price: 2, currency: EUR, type: video, w: 640}]

- name: params replace the video's fields, even with 0
  bidder: conversant
  request:
    cur: [EUR]
    imp:
      - {id: a, secure: 0, video: {mimes: [video/mp4], pos: 3, maxduration: 9}, ext: {bidder: {site_id: s, position: 0, secure: 1, api: [2]}}}
      - {id: b, banner: {w: 1, h: 1, pos: 1}, video: *video, ext: {bidder: {site_id: t, api: [2]}}}
  calls:
    - at: {cur: [USD], site.id: s, imp.0.secure: 1, imp.0.video: {mimes: [video/mp4], pos: 0, maxduration: 9, api: [2]}, imp.1.banner.pos: null, imp.1.video.api: null}

- name: an imp goes once for each media type
  bidder: dmx
  request:
    app: {}
    device: {ifa: ifa}
    imp: [{id: a, banner: *sizes, video: *video, ext: {bidder: {memberid: m, tagid: t, dmxid: d, seller_id: s&}}}]
  calls:
    - url: https://dmx-direct.districtm.io/b/v2?sellerid=s%26
      at: {app: {id: ifa, publisher: {id: m, ext: {dmx: {id: m}}}}, imp.0.tagid: d, imp.0.banner.w: 728, imp.1.video.protocols: [2, 3, 5, 6, 7, 8]}

- name: a video's length comes from its ext
  bidder: elementaltv
  request: {id: r, imp: [{id: a, video: *video, ext: {bidder: {adunit: u}}}]}
  calls: [{at: {id: r-u}}]
  answer: {seatbid: [{bid: [{id: "1", impid: a, price: 1, cat: [IAB1], ext: {ads: {video: {duration: 15}}}}, {id: "2", impid: a, price: 1}]}]}
  errors: [bid.ext.ads.video]
  bids: [{video: {duration: 15, primary_category: IAB1}}]

- name: only the first imp's block lists count
  bidder: eskimi
  request:
    imp:
      - {id: a, banner: *sizes, ext: {bidder: {placementId: 1, badv: [a.example], battr: [3], bidFloor: 2, bidFloorCur: EUR}}}
      - {id: b, banner: *sizes, bidfloor: 1, ext: {bidder: {placementId: 2, bcat: [IAB1], bidFloor: 2}}}
  calls: [{at: {site.ext.placementId: 1, badv: [a.example], bcat: null, imp.0.banner.battr: [3], imp.0.bidfloorcur: EUR, imp.1.bidfloor: 1}}]

- name: a compact placement, and its height from the answer
  bidder: flipp
  request:
    device: {ip: 203.0.113.7}
    imp: [{id: a, banner: *sizes, ext: {bidder: {publisherNameIdentifier: p, creativeType: DTX, siteId: 1, userKey: k, options: {startCompact: true}}}}]
  calls: [{at: {user.key: k, placements.0.adTypes: [5061], placements.0.prebid.width: 728}}]
  answer:
    decisions:
      inline:
        - {adId: 5, prebid: {requestId: a, cpm: 1, creative: x}, contents: [{data: {width: 300, customData: {compactHeight: 500}}}]}
        - {adId: 6, prebid: {requestId: a, cpm: 1, creative: x}}
        - {adId: 7, prebid: {requestId: other, cpm: 1, creative: x}}
  bids: [{id: "5", w: 300, h: 500}, {id: "6", h: 600}]

- name: targeting values become lists
  bidder: goldbach
  request:
    id: r
    ext: {goldbach: {mockResponse: false}}
    imp:
      - {id: a, banner: *sizes, ext: {bidder: {publisherId: p, slotId: s, customTargeting: {one: x, two: [x, z]}}}}
      - {id: b, banner: *sizes, ext: {bidder: {publisherId: p, slotId: s, customTargeting: {one: 1}}}}
  calls: [{at: {id: r_p, ext.goldbach: {publisherId: p, mockResponse: false}, imp.0.ext.goldbach.targetings: {one: [x], two: [x, z]}}}]
  errors: [param.customTargeting]
  status: 201
  answer: {seatbid: [{bid: [{id: "1", impid: a, price: 1, ext: {prebid: {type: banner}}}]}]}
  bids: [{type: banner}]

- name: the first whole imp names the publisher of every call
  bidder: insticator
  request:
    app: {}
    imp:
      - {id: a, video: *video, ext: {bidder: {adUnitId: "1", publisherId: p1}}}
      - {id: b, banner: *sizes, bidfloor: 0.123456, bidfloorcur: EUR, ext: {bidder: {adUnitId: "2", publisherId: p2}}}
      - {id: c, banner: *sizes, bidfloor: 1, ext: {bidder: {adUnitId: "3", publisherId: p3}}}
  calls:
    - {url: "https://aex.ingage.tech/v1/prebidserver?publisherId=p2", at: {imp.0.bidfloor: 0.2469}}
    - at: {app.publisher.id: p2, imp.0.bidfloorcur: USD}
  warnings: [mimes]
  answer: {seatbid: [{seat: s, bid: [{id: "1", impid: b, price: 1, cat: [IAB1, IAB2]}]}]}
  bids: [&meta {meta: {mediaType: banner, seat: s, primaryCatId: IAB1, secondaryCatIds: [IAB2]}}, *meta]
