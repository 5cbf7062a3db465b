# Seats, deal tiers, DSA, creative checks and formats.
config:
  bidders_dir: $DIR/bidders
  validations: {banner_creative_max_size: enforce, max_creative_width: 400, secure_markup: enforce}
  adapters:
    beta: {openrtb: {multiformat-supported: false}}
files:
  bidders/market.yaml: |
    endpoint: $MOCK/market
    capabilities: {site: {mediaTypes: [banner]}}
    bid_type: [mtype]
    response:
      - set: {bid.seat: $bid.ext.buyer, bid.dealpriority: 4}
  accounts/resold.json: {alternatebiddercodes: {enabled: true, bidders: {Market: {enabled: true, allowedbiddercodes: [partner]}}}}
  accounts/lenient.json: {validations: {banner_creative_max_size: warn}}
  accounts/dsa.json: {privacy: {dsa: {default: '{"dsarequired":2,"pubrender":0}'}}}
  accounts/dsa-in-europe.json: {privacy: {dsa: {default: '{"dsarequired":2}', gdpr_only: true}}}
  accounts/video-first.json: {preferredmediatype: {Beta: video}}
answers:
  alpha: {bids: [{price: 1}]}
base:
  id: r1
  tmax: 10000
  site: {page: "https://news.example"}
  imp:
    - id: top
      banner: {w: 300, h: 250}
      ext: {prebid: {bidder: {alpha: {zone: 1}, market: {dealTier: {prefix: tier, minDealTier: 4}}}}}
  ext: {prebid: {returnallbidstatus: true}}

cases:
  - name: another seat is refused by default
    answers: {market: {bids: [{ext: {buyer: partner}}]}}
    want: {body: {seatbid: [{seat: alpha}], ext: {warnings: {market: [{code: 10005}]}}}}

  - name: the account allows one seat, which gets its own keys, factor and multibid
    request:
      body:
        site: {publisher: {id: resold}}
        ext: {prebid: {targeting: {}, bidadjustmentfactors: {market: 2}, multibid: [{bidders: [partner, stranger], maxbids: 2}]}}
    answers: {market: {bids: [{price: 3, ext: {buyer: partner}}, {price: 9, ext: {buyer: stranger}}]}}
    want:
      body:
        seatbid: [{seat: alpha}, {seat: partner, bid: [{price: 6, ext: {prebid: {meta: {adaptercode: market}, targeting: {hb_bidder: partner}}}}]}]
        ext: {warnings: {market: [{code: 10005, message: ~stranger}]}}
      calls:
        market: [{body: {ext: {prebid: {multibid: [{bidders: [partner]}], alternatebiddercodes: {bidders: {market: {allowedbiddercodes: [partner]}}}}}}}]
        alpha: [{lacks: [partner]}]

  - name: the request's codes replace the account's
    request: {body: {site: {publisher: {id: resold}}, ext: {prebid: {alternatebiddercodes: {enabled: true, bidders: {market: {enabled: true, allowedbiddercodes: []}}}}}}}
    answers: {market: {bids: [{ext: {buyer: partner}}]}}
    want: {body: {seatbid: [{seat: alpha}]}}

  - name: a bidder without a list may use any seat
    request: {body: {ext: {prebid: {alternatebiddercodes: {enabled: true, bidders: {market: {enabled: true}}}}}}}
    answers: {market: {bids: [{ext: {buyer: stranger}}]}}
    want: {body: {seatbid: [{seat: alpha}, {seat: stranger}]}}

  - name: a deal that reaches its tier
    request: {body: {ext: {prebid: {targeting: {}, supportdeals: true}}}}
    answers: {market: {bids: [{dealid: d1}]}}
    want: {body: {seatbid: [{seat: alpha}, {seat: market, bid: [{ext: {prebid: {dealpriority: 4, dealtiersatisfied: true}}}]}]}}

  - name: a deal below its tier
    request:
      body:
        imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {market: {dealTier: {prefix: tier, minDealTier: 5}}}}}}]
        ext: {prebid: {targeting: {}, supportdeals: true}}
    answers: {market: {bids: [{dealid: d1}]}}
    want: {body: {seatbid: [{bid: [{ext: {prebid: {dealpriority: 4, dealtiersatisfied: null}}}]}]}}

  - name: the account's DSA is sent and enforced
    request: {body: {site: {publisher: {id: dsa}}}}
    answers:
      alpha:
        bids:
          - {}
          - {ext: {dsa: {behalf: Brand, adrender: 0}}}
          - {ext: {dsa: {behalf: Brand, adrender: 1}}}
          - {ext: {dsa: {paid: "12345678901234567890123456789012345678901234567890123456789012345678901234567890123456789012345678901"}}}
    want:
      body: {seatbid: [{bid: [{id: bid3}]}], ext: {warnings: {alpha: [{code: 10010, message: ~requires}, {message: ~neither}, {message: ~100}]}}}
      calls: {alpha: [{body: {regs: {ext: {dsa: {dsarequired: 2}}}}}]}

  - name: the request's DSA beats the account's
    request: {body: {site: {publisher: {id: dsa}}, regs: {ext: {dsa: {dsarequired: 1, pubrender: 2}}}}}
    answers: {alpha: {bids: [{}, {ext: {dsa: {adrender: 1}}}]}}
    want: {body: {seatbid: [{bid: [{id: bid1}]}], ext: {warnings: {alpha: [{message: ~both}]}}}}

  - name: a seat whose bids all fail a check is listed with none, unless its adapter dropped them
    request: {body: {site: {publisher: {id: dsa}}}}
    answers: {alpha: {bids: [{}, {}]}, market: {bids: [{ext: text}]}}
    want: {body: {seatbid: [{seat: alpha, bid: []}], ext: {errors: {market: [{message: ~ext is not an object}]}}}}

  - name: a default for Europe is not used elsewhere
    request: {body: {site: {publisher: {id: dsa-in-europe}}}}
    want: {body: {seatbid: [{seat: alpha}]}, calls: {alpha: [{lacks: [dsarequired]}]}}

  - name: a banner that is too wide cannot win, and an unset limit is none
    request: {body: {ext: {prebid: {targeting: {}}}}}
    answers: {alpha: {bids: [{price: 9, w: 728}, {price: 1, h: 1050}]}}
    want:
      body: {seatbid: [{bid: [{ext: {prebid: {targeting: {hb_pb: "1.00"}}}}]}], ext: {prebid: {seatnonbid: [{nonbid: [{statuscode: 351}]}]}}}
      metrics: {'adapter_response_validation_size_err{adapter="alpha"}': 1}

  - name: an account that only warns
    request: {body: {site: {publisher: {id: lenient}}}}
    answers: {alpha: {bids: [{w: 728}]}}
    want:
      body: {seatbid: [{seat: alpha}], ext: {errors: {alpha: [{message: ~is kept}]}, prebid: {seatnonbid: null}}}
      metrics:
        'adapter_response_validation_size_warn{adapter="alpha",success="success"}': 1
        'account_response_validation_size_warn{account="lenient"}': 1

  - name: insecure markup
    answers: {alpha: {bids: [{adm: '<img src="http://ads.example">'}, {adm: '<svg xmlns="http://www.w3.org" href="https://ads.example">'}]}}
    want: {body: {seatbid: [{bid: [{id: bid2}]}], ext: {prebid: {seatnonbid: [{nonbid: [{statuscode: 352}]}]}}}}

  - name: an imp that is not secure takes any markup
    request: {body: {imp: [{id: top, secure: 0, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {zone: 1}}}}}]}}
    answers: {alpha: {bids: [{adm: '<img src="http://ads.example">'}]}}
    want: {body: {seatbid: [{seat: alpha}]}}

  - name: native assets get ids and, in an app's bid, types, and unknown fields are kept
    request:
      body:
        site: null
        app: {id: game}
        imp: [{id: top, native: {request: '{"assets":[{"img":{"type":3},"own":1},{"data":{"type":12}}],"extra":2}'}, ext: {prebid: {bidder: {alpha: {zone: 1}}}}}]
    answers: {alpha: {bids: [{mtype: 4, adm: '{"assets":[{"id":1,"data":{"value":"Buy"}},{"id":0,"img":{"url":"u"}},{"id":5,"img":{}}],"extra":3}'}]}}
    want:
      has: ['{"value":"Buy","type":12}', '{"url":"u","type":3}', '"extra":3']
      body: {ext: {warnings: {alpha: [{message: "~assets[2]"}]}}}
      calls: {alpha: [{has: ['"own":1,"id":0}', '{"type":12},"id":1}', '"extra":2']}]}

  - name: a native request names its fault
    request: {body: {imp: [{id: top, native: {request: '{"assets":[{"title":{"len":9}},{"data":{"type":99}}]}'}, ext: {prebid: {bidder: {alpha: {zone: 1}}}}}]}}
    want: {status: 400, has: ["imp[0].native.request.assets[1].data.type"]}

  - name: an interstitial is sized by its first format, and other imps are left alone
    request:
      body:
        device: {w: 1024, h: 768, ext: {prebid: {interstitial: {minwidthperc: 100, minheightperc: 99}}}}
        imp:
          - {id: full, instl: 1, banner: {format: [{w: 320, h: 481}]}, ext: {prebid: {bidder: {alpha: {zone: 1}}}}}
          - {id: top, banner: {format: [{w: 1, h: 1}]}, ext: {prebid: {bidder: {alpha: {zone: 1}}}}}
    want:
      calls: {alpha: [{body: {imp: [{banner: {format: [{w: 320, h: 480}, {w: 320, h: 481}]}}, {banner: {format: [{w: 1}]}}]}}]}

  - name: interstitial percentages are read only for an interstitial
    request: {body: {device: &half {ext: {prebid: {interstitial: {minwidthperc: 50}}}}}}
    want: {calls: {alpha: [{}]}}

  - name: and then both are needed
    request: {body: {device: *half, imp: [{id: full, instl: 1, banner: {w: 320, h: 480}, ext: {prebid: {bidder: {alpha: {zone: 1}}}}}]}}
    want: {status: 400, has: [interstitial.minheightperc]}

  - name: the account's preferred media type
    request:
      body:
        site: {publisher: {id: video-first}}
        imp: &both [{id: top, banner: {w: 300, h: 250}, video: {mimes: [video/mp4]}, ext: {prebid: {bidder: {alpha: {zone: 1}, beta: {zone: 2}}}}}]
    want:
      calls: {alpha: [{body: {imp: [{banner: "*", video: "*"}]}}], beta: [{body: {imp: [{banner: null, video: "*"}]}}]}

  - name: the request's preferred media type wins
    request: {body: {site: {publisher: {id: video-first}}, imp: *both, ext: {prebid: {biddercontrols: {beta: {prefmtype: banner}}}}}}
    want: {calls: {beta: [{body: {imp: [{banner: "*", video: null}]}}]}}
