# Cases for built-in bidders, in the form of words.yaml.

- name: only the first imp loses its ext, and only the first seat is read
  bidder: aceex
  request:
    imp:
      - {id: a, banner: &size {w: 300, h: 250}, ext: {bidder: {accountid: x}}}
      - {id: b, banner: *size, video: &video {mimes: [video/mp4]}, ext: {bidder: {accountid: "y"}}}
  calls: [{url: "http://bl-us.aceex.io/?uqhash=x", at: {imp.0.ext: null, imp.1.ext.bidder.accountid: "y"}}]
  answer: &twoSeats
    cur: EUR
    seatbid: [{bid: [{id: "1", impid: b, price: 1}, {id: "2", impid: a, price: 1}]}, {bid: [{id: "3", impid: a, price: 1}]}]
  bids: [{id: "1", type: video, currency: USD}, {id: "2", type: banner}]

- name: targets join the slot, and only the first bid is read
  bidder: adhese
  request: {imp: [{id: a, banner: *size, ext: {bidder: {account: acme, location: home, format: sky, targets: {ci: [gent]}}}}]}
  calls: [{url: "https://ads-acme.adhese.com/openrtb2", at: {imp.0.ext: {adhese: {SL: [home-sky], ci: [gent]}}}}]
  answer: {seatbid: [{bid: [{id: "1", impid: a, price: 1, ext: {adhese: {order: "9"}}}, {id: "2", impid: a, price: 1}]}]}
  bids: [{id: "1", type: banner, ext: {order: "9"}}]

- name: a call for each publisher and placement, and one seat in each answer
  bidder: advangelists
  request:
    imp:
      - {id: a, banner: *size, ext: {bidder: {pubid: "12345678", placement: top}}}
      - {id: b, banner: *size, tagid: old, ext: {bidder: {pubid: "12345678"}}}
      - {id: c, banner: *size, ext: {bidder: {pubid: "12345678", placement: top}}}
  calls: [{at: {imp.0.tagid: top, imp.1.id: c}}, {at: {imp.0.id: b, imp.0.tagid: null}}]
  answer: *twoSeats
  errors: [2 seatbids, 2 seatbids]

- name: each format is an imp, and its bid gets the old id back
  bidder: adkernel
  request: {imp: [{id: a, banner: *size, audio: {mimes: [audio/mp4]}, native: {request: "{}"}, ext: {bidder: {zoneId: 7}}}]}
  calls: [{url: "http://pbs.adksrv.com/hb?zone=7", at: {imp.0.id: ab__mf, imp.0.audio: null, imp.1.id: an__mf, imp.2.id: aa__mf}}]
  answer: {seatbid: [{bid: [{id: "1", impid: an__mf, price: 1, mtype: 4}]}]}
  bids: [{impid: a, type: native}]

- name: a source is the same as text and as a number
  bidder: adtarget
  request:
    imp:
      - {id: a, banner: *size, bidfloor: 1, ext: {bidder: {aid: "12", bidFloor: 2}}}
      - {id: b, banner: *size, ext: {bidder: {aid: 12}}}
      - {id: c, banner: *size, ext: {bidder: {aid: twelve}}}
  calls: [{url: "http://ghb.console.adtarget.com.tr/pbs/ortb?aid=12", at: {imp.0.bidfloor: 2, imp.0.ext: {adtarget: {aid: 12, bidFloor: 2}}, imp.1.id: b}}]
  errors: [param.aid]

- name: the best format wins, with its deals, at the net price
  bidder: adnuntius
  request:
    regs: {gdpr: 0, ext: {dsa: {dsarequired: 1}}}
    user: {id: u}
    imp:
      - id: "a:1"
        banner: *size
        native: {request: '{"ver":"1.2"}'}
        ext: {bidder: {auId: "7", bidType: NET, maxDeals: 2, targeting: {c: [news], kv: {k: [v]}}}}
  calls:
    - at:
        metaData.usi: u
        adUnits.0: {auId: "7", targetId: "7-a:1:banner", nativeRequest: {}, dimensions: [[300, 250]], maxDeals: 2, c: [news], kv: {k: [v]}}
        adUnits.1.nativeRequest.ortb.ver: "1.2"
  answer:
    adUnits:
      - {targetId: "7-a:1:banner", matchedAdCount: 1, html: low, ads: [{bid: {amount: 0.001}}]}
      - targetId: "7-a:1:native"
        matchedAdCount: 1
        nativeJson: {ortb: {ver: "1"}}
        ads:
          - {adId: n1, bid: {amount: 0.004, currency: NOK}, netBid: {amount: 0.002}, creativeWidth: "1", creativeHeight: "2", advertiser: {name: Acme}}
        deals: [{adId: d1, dealId: d, html: deal, netBid: {amount: 0.001}, creativeWidth: "3", creativeHeight: "4"}]
  bids:
    - {id: n1, impid: "a:1", type: native, price: 2, currency: NOK, adm: '{"ver":"1"}', ext.dsa: {adrender: 0, behalf: Acme, paid: Acme}}
    - {id: d1, type: banner, price: 1, currency: NOK, adm: deal, dealid: d, w: 3}

- name: numbers come as text, and zloty is the default
  bidder: adquery
  request: {id: req, imp: [{id: a, banner: *size, ext: {bidder: {placementId: p, type: banner}}}]}
  calls: [{at: {bidId: reqa, sizes: 300x250, placementCode: p, bidPageUrl: "https://news.example/", bidQid: ""}}]
  answer: {data: {requestId: reqa, creationId: 5, cpm: "4.10", adqLib: "https://lib.example/a.js", tag: <i>, mediaType: {name: banner, width: "300", height: "250"}}}
  bids: [{impid: a, price: 4.1, currency: PLN, crid: "5", h: 250, adm: '<script src="https://lib.example/a.js"></script><i>'}]

- name: floors go in the host's currency
  bidder: aduptech
  request:
    imp:
      - {id: a, banner: *size, bidfloor: 3, bidfloorcur: USD, ext: {bidder: {}}}
      - {id: b, banner: *size, bidfloor: 3, bidfloorcur: GBP, ext: {bidder: {}}}
  calls: [{at: {imp.0.bidfloor: 1.5, imp.0.bidfloorcur: EUR, imp.1: null}}]
  errors: [no rate]

- name: an interstitial video is asked for as a banner
  bidder: audienceNetwork
  request: {app: {}, user: &buyer {buyeruid: token}, imp: [{id: a, instl: 1, video: *video, ext: &placement {bidder: {placementId: "1_2"}}}]}
  calls: [{headers: {X-Fb-Pool-Routing-Token: token}, at: {id: a, app.publisher.id: "1", imp.0: {id: a, instl: 1, tagid: "1_2", banner: {w: 0, h: 0}}}}]
  answer: {seatbid: [{bid: [{id: "1", impid: a, price: 1, adm: '{"bid_id":"77"}'}, {id: "2", impid: a, price: 1, adm: "{}"}]}]}
  bids: [{type: video, crid: "77", adid: "77"}]
  errors: [no bid_id]

- name: each format has its own sizes
  bidder: audienceNetwork
  request:
    app: {}
    user: *buyer
    imp:
      - {id: a, banner: {format: [{w: 728, h: 90}, {w: 320, h: 50}]}, ext: {bidder: {placementId: "2", publisherId: "1"}}}
      - {id: b, banner: *size, native: {request: "{}", ver: "1.2"}, ext: *placement}
      - {id: c, rwdd: 1, instl: 1, video: *video, ext: *placement}
      - {id: d, banner: {w: 728, h: 90}, ext: *placement}
  calls:
    - at: {imp.0.banner: {w: -1, h: 50}, imp.0.tagid: "1_2"}
    - at: {imp.0.native: {w: -1, h: -1}, imp.0.banner: null}
    - at: {imp.0.rwdd: 1, imp.0.video: {mimes: [video/mp4], w: 0, h: 0, ext: {videotype: rewarded_interstitial}}}
  errors: [50 or 250 high]

- name: banners share a call, and each video has its own
  bidder: beachfront
  request:
    app: {bundle: com.acme.news}
    imp:
      - {id: a, banner: &formats {format: [*size]}, video: *video, bidfloor: 1, bidfloorcur: EUR, ext: {bidder: {appIds: {banner: b, video: v}}}}
      - {id: b, banner: *formats, bidfloor: 9, bidfloorcur: GBP, ext: {bidder: {appId: c, bidfloor: 0.5}}}
  calls:
    - url: https://display.bfmio.com/prebid_display
      at: {isMobile: 1, page: com.acme.news, slots.0: {slot: a, id: b, bidfloor: 2, sizes: [*size]}, slots.1.bidfloor: 0.5}
    - url: https://reachms.bfmio.com/bid.json?exchange_id=v
      at: {isPrebid: null, app.domain: acme.com, device: {ip: 255.255.255.255, devicetype: 1}, imp.0.banner: null, imp.0.video.w: 300}
  warnings: [the bidfloor param is used]

- name: a video by URL
  bidder: beachfront
  request: {imp: [{id: a, video: *video, ext: {bidder: {appId: "v&x", videoResponseType: nurl}}}]}
  calls: [{url: "https://reachms.bfmio.com/bid.json?exchange_id=v%26x&prebidserver", at: {isPrebid: true, device.ip: null, imp.0.secure: 1}}]
  answer: {seatbid: [{bid: [{price: 1, nurl: "https://vast.example/?id=1:cr9:2", cat: [IAB1], ext: {duration: 15}}]}]}
  bids: [{id: aNurlVideo, impid: a, crid: cr9, h: 250, type: video, video: {duration: 15, primary_category: IAB1}}]

- name: the last imp decides the URL
  bidder: between
  request:
    imp:
      - {id: a, secure: 0, banner: *formats, ext: {bidder: {host: lbs-eu1.ads, publisher_id: "1"}}}
      - {id: b, banner: *size, ext: {bidder: {host: lbs-ru1.ads, publisher_id: "2"}}}
  calls: [{url: "http://lbs-ru1.ads.betweendigital.com/openrtb_bid?sspId=2", at: {imp.0.secure: 1, imp.0.banner: *size}}]

- name: rewarded inventory blocks skipping, and params stay in their part of the URL
  bidder: bidmachine
  request:
    app: {}
    imp:
      - {id: a, rwdd: 1, video: *video, ext: {bidder: {host: eu, path: /rtb/v2/, seller_id: "7"}}}
      - {id: b, video: *video, ext: {bidder: {host: eu, path: .., seller_id: "7"}}}
  calls: [{url: "https://eu.bidmachine.io/rtb/v2/7", at: {imp.0.video.battr: [16]}}]
  errors: [cannot be]

- name: several imps are refused
  bidder: bidmyadz
  request: {device: {ua: x, ip: 203.0.113.1}, imp: [{id: a, banner: *size}, {id: b, banner: *size}]}
  errors: [request.imp.1]

- name: each call holds every imp
  bidder: bluesea
  request: {imp: [{id: a, banner: *size, ext: {bidder: {pubid: "1", token: t}}}, {id: b, banner: *size, ext: {bidder: {pubid: "2", token: t}}}]}
  calls:
    - {url: "https://bid.bluevoox.com/rtb/prebid?pubid=1&token=t", at: {imp.1.id: b}}
    - {url: "https://bid.bluevoox.com/rtb/prebid?pubid=2&token=t", at: {imp.0.id: a}}

- bidder: beintoo
  name: the first size is taken, and a bid's id names its imp
  request: {imp: [{id: a, banner: {format: [{w: 728, h: 90}, {w: 300, h: 250}]}, ext: {bidder: {tagid: "25", bidfloor: "0.4"}}}]}
  calls: [{at: {imp.0.tagid: "25", imp.0.bidfloor: 0.4, imp.0.banner: {w: 728, h: 90, format: [{w: 300, h: 250}]}, imp.0.ext: null}}]
  answer: {seatbid: [{bid: [{id: a, impid: other, price: 1}]}]}
  bids: [{impid: a}]
