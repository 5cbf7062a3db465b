# Cases for built-in bidders, in the form of words.yaml.

- name: the last imp chooses the server, and GDPR applies unless the request denies it
  bidder: invibes
  request:
    device: {w: 412}
    imp:
      - {id: a, banner: &size {w: 300, h: 250}, ext: {bidder: {placementId: top, debug: {testBvid: "7"}}}}
      - {id: b, banner: {format: [{w: 728, h: 90}]}, ext: {bidder: {placementId: foot, domainId: 1003}}}
  calls:
    - url: https://bid3.videostep.com/bid/ServerBidAdContent
      at:
        Gdpr: true
        IsTestBid: true
        Width: "412"
        Height: ""
        BidParamsJson: '{"PlacementIds":["top","foot"],"BidVersion":"4","Properties":{"foot":{"Formats":[{"w":728,"h":90}],"ImpId":"b"},"top":{"Formats":[{"w":300,"h":250}],"ImpId":"a"}}}'
  answer: {currency: EUR, typedBids: [{bid: {id: "1", impid: b, price: 1}, dealPriority: 4}]}
  bids: [{impid: b, type: banner, currency: EUR, dealpriority: 4}]

- name: a floor for each size, and a type from the ad's parts
  bidder: mediasquare
  request:
    imp:
      - {id: a, bidfloor: 2, banner: *size, video: &video {mimes: [video/mp4], w: 640, h: 480}, ext: {bidder: {owner: o, code: c}}}
      - {id: b, banner: {}, ext: {bidder: {owner: o, code: c}}}
  calls: [{at: {codes.0.floor: {300x250: {floor: 2}, 640x480: {floor: 2}, "*": {floor: 2}}, codes.1: null}}]
  answer: {responses: [{id: "1", bid_id: a, cpm: 3, currency: EUR, video: {xml: x}, adomain: [shop.example], dsa: {paid: Shop, other: 1}}]}
  bids: [{impid: a, type: video, currency: EUR, ext: {dsa: {paid: Shop}}, meta: {advertiserDomains: [shop.example], mediaType: video}}]

- name: the bidder is told that GDPR applies
  bidder: mediasquare
  request: {regs: {gdpr: 1}, imp: [{id: a, banner: *size, ext: {bidder: {owner: o, code: c}}}]}
  calls: [{at: {gdpr.consent_required: true}}]

- name: an imp whose floor has no rate gives way to the next
  bidder: missena
  request:
    id: r
    imp:
      - {id: a, bidfloor: 1, bidfloorcur: XTS, banner: *size, ext: {bidder: {apiKey: one}}}
      - {id: b, banner: *size, ext: {bidder: {apiKey: two}}}
  calls: [{url: "https://bid.missena.io/?t=two", headers: {Origin: "https://news.example"}, at: {adunit: b, currency: USD, ortb2.imp.0.id: a}}]
  answer: {ad: <p>, cpm: 2, currency: EUR, requestId: c}
  bids: [{id: r, impid: b, crid: c, currency: EUR}]

- name: a key stays in its place in the query
  bidder: mobfoxpb
  request: {imp: [{id: a, banner: *size, ext: {bidder: {key: "k&m=x"}}}, {id: b, banner: *size, ext: {bidder: {key: z}}}]}
  calls: [{url: "http://bes.mobfox.com/?c=rtb&m=req&key=k%26m%3Dx", at: {imp.1: null}}]

- name: one imp's member serves the call
  bidder: msft
  request:
    imp:
      - {id: a, banner: {format: [{w: 728, h: 90}]}, ext: {bidder: {placement_id: 1, use_pmt_rule: false, banner_frameworks: [3]}}}
      - {id: b, video: *video, ext: {bidder: {member: 9, inv_code: top}}}
  calls:
    - url: http://ib.adnxs.com/openrtb2?member_id=9
      at: {imp.0.banner.w: 728, imp.0.banner.api: [3], imp.0.ext.appnexus: {placement_id: 1, use_pmt_rule: false}, imp.1.ext: {appnexus: {}}, ext.appnexus.hb_source: 5}

- name: each imp's params take a turn in the first imp
  bidder: nextmillennium
  request:
    imp:
      - {id: a, banner: *size, ext: {bidder: {placement_id: "1"}}}
      - {id: b, video: *video, ext: {bidder: {group_id: "2", adSlots: [top]}}}
  calls:
    - at: {imp.0.ext: {prebid: {storedrequest: {id: "1"}}, nextMillennium: {}}, ext.nextMillennium.adSlots: null}
    - at: {imp.0.id: a, imp.0.ext.prebid.storedrequest.id: "g2;300x250;", imp.1.ext.bidder.group_id: "2", ext.nextMillennium.adSlots: [top]}

- name: the SDK's renderer is named in the bid
  bidder: nativo
  request:
    imp: [{id: a, banner: *size, ext: {bidder: {}}}]
    ext: {prebid: {sdk: {renderers: [{name: Other}, {name: nativorenderer, version: "2"}]}}}
  calls: [{}]
  answer: {seatbid: [{bid: [{id: "1", impid: a, price: 1}]}]}
  bids: [{meta: {rendererName: nativorenderer, rendererVersion: "2"}}]

- name: the last imp's publisher and an earlier imp's tagid
  bidder: outbrain
  request:
    imp:
      - {id: a, banner: *size, ext: {bidder: {publisher: {id: "1", name: One}, tagid: top, bcat: [IAB1]}}}
      - {id: b, banner: *size, ext: {bidder: {publisher: {id: "2"}}}}
  calls: [{at: {site.publisher: {id: "2", name: One}, imp.1.tagid: top, bcat: [IAB1]}}]

- name: ids lose their leading zeros and keep all their digits
  bidder: pulsepoint
  request: {imp: [{id: a, banner: *size, ext: {bidder: {cp: "0123456789", ct: 9876543210}}}]}
  calls: [{at: {site.publisher.id: "123456789", imp.0.tagid: "9876543210"}}]

- name: a param chooses the subdomain, and an emptied ext stays
  bidder: rediads
  request: {imp: [{id: a, banner: *size, ext: {bidder: {account_id: "1", endpoint: eu}}}]}
  calls: [{url: "https://eu.rediads.com/openrtb2/auction", at: {imp.0.ext: {}}}]

- name: a hop is counted and the seat is passed on
  bidder: relevantdigital
  request:
    tmax: 900
    imp: [{id: a, banner: *size, ext: {bidder: &relevant {accountId: "1", placementId: "2", pbsHost: "https://acme.relevant-digital.com", useSourceBidderCode: true}}}]
    ext: {relevant: {count: 4}}
  calls: [{url: "https://acme.relevant-digital.com/openrtb2/auction", at: {tmax: 650, ext.relevant.count: 5}}]
  answer: {seatbid: [{seat: other, bid: [{id: "1", impid: a, price: 1, mtype: 1}]}]}
  bids: [{seat: other}]

- name: a loop ends after five hops
  bidder: relevantdigital
  request: {imp: [{id: a, banner: *size, ext: {bidder: *relevant}}], ext: {relevant: {count: 5}}}
  errors: [too many servers]

- name: a test goes to the test server, with no user
  bidder: kobler
  request: {cur: [NOK], user: {id: u}, device: {ip: 192.0.2.1}, imp: [{id: a, banner: *size, ext: {bidder: {test: true}}}]}
  calls: [{url: "https://bid-service.dev.essrtb.com/bid/prebid_server_rtb_call", at: {cur: [NOK, USD], user: null, device.ip: null}}]

- name: a flat list of bids is read
  bidder: mabidder
  request: {imp: [{id: a, banner: *size, ext: {bidder: {ppid: p}}}]}
  calls: [{at: {imp.0.ext.bidder.ppid: p}}]
  answer: {Responses: [{requestId: a, cpm: 2.5, currency: CAD, ad: "<p>", creativeId: c, width: 3, meta: {advertiserDomains: [shop.example]}}]}
  bids: [{impid: a, price: 2.5, currency: CAD, adm: "<p>", crid: c, w: 3, adomain: [shop.example]}]
