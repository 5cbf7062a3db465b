# Currency, and bid adjustments.
files:
  accounts/halved.json: {bidadjustments: {mediatype: {banner: {alpha: {"*": [{adjtype: multiplier, value: 0.5}]}}}}}
  accounts/faulty.json: {bidadjustments: {mediatype: {banner: {alpha: {"*": [{adjtype: percent, value: 50}]}}}}}
  accounts/true-floor.json: {price_floors: {adjust_for_bid_adjustment: false}}
answers:
  rates.json: {body: {conversions: {USD: {EUR: 0.5, GBP: 0.25}}}}
  alpha: {bids: [{price: 4}]}
base:
  id: r1
  tmax: 10000
  site: {page: "https://news.example"}
  imp: [{id: top, bidfloor: 1, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {zone: 1}, beta: {zone: 2}}}}}]

cases:
  - name: the admin port shows the rates
    eventually: true
    request: {admin: true, path: /currency/rates}
    want: {body: {active: true, source: $MOCK/rates.json, rates: {USD: {EUR: 0.5}}}}

  - name: direct and cross rates
    request: {body: {cur: [EUR]}}
    answers: {beta: {body: {id: r1, cur: gbp, seatbid: [{bid: [{id: b, impid: top, price: 3, crid: c, adm: ad, mtype: 1}]}]}}}
    want:
      body:
        cur: EUR
        seatbid:
          - {seat: alpha, bid: [{price: 2, ext: {origbidcpm: 4, origbidcur: USD}}]}
          - {seat: beta, bid: [{price: 6, ext: {origbidcpm: 3}}]}

  - name: the inverse of a request's rate beats the server's direct one
    request: {body: {cur: [EUR], ext: {prebid: {currency: {rates: {eur: {usd: 4}}}}}}}
    want: {body: {seatbid: [{bid: [{price: 1}]}]}}

  - name: a bid without a rate is dropped
    request: {body: {cur: [EUR], ext: {prebid: {returnallbidstatus: true, currency: {usepbsrates: false}}}}}
    want:
      body: {seatbid: null, ext: {errors: {alpha: [{code: 9}]}, prebid: {seatnonbid: [{seat: alpha, nonbid: [{statuscode: 300}]}]}}}

  - name: a rate of zero
    request: {body: {ext: {prebid: {currency: {rates: {USD: {JPY: 0}}}}}}}
    want: {status: 400, has: [ext.prebid.currency.rates, JPY], calls: {alpha: []}}

  - name: a factor lowers the bid and raises the floor of its bidder alone
    request: {body: {ext: {prebid: {bidadjustmentfactors: {Alpha: 0.5}}}}}
    want:
      body: {seatbid: [{bid: [{price: 2, ext: {origbidcpm: 4}}]}]}
      calls: {alpha: [{body: {imp: [{bidfloor: 2}]}}], beta: [{body: {imp: [{bidfloor: 1}]}}]}

  - name: an account can leave the floor as it is
    request: {body: {site: {publisher: {id: true-floor}}, ext: {prebid: {bidadjustmentfactors: {alpha: 0.5}}}}}
    want: {calls: {alpha: [{body: {imp: [{bidfloor: 1}]}}]}}

  - name: a media type's factor wins
    request: {body: {ext: {prebid: {bidadjustmentfactors: {alpha: 0.5, mediatypes: {banner: {alpha: 0.25}, video: {alpha: 2}}}}}}}
    want: {body: {seatbid: [{bid: [{price: 1}]}]}}

  - name: a factor for an unknown bidder
    request: {body: {ext: {prebid: {bidadjustmentfactors: {mediatypes: {banner: {nobody: 2}}}}}}}
    want: {status: 400, has: [bidadjustmentfactors.mediatypes.banner.nobody]}

  - name: a factor cannot make a price infinite
    request: {body: {ext: {prebid: {bidadjustmentfactors: {alpha: 1.0e+308}}}}}
    want: {body: {seatbid: null, ext: {errors: {alpha: [{message: ~out of range}]}}}}

  - name: a rule's steps apply in turn, after the factor
    request:
      body:
        ext:
          prebid:
            bidadjustmentfactors: {alpha: 2}
            bidadjustments: {mediatype: {"*": {"*": {"*": [{adjtype: multiplier, value: 0.5}, {adjtype: cpm, value: 0.25, currency: GBP}]}}}}
    want: {body: {seatbid: [{bid: [{price: 3}]}]}}

  - name: a static price is converted to the auction's currency
    request: {body: {ext: {prebid: {bidadjustments: {mediatype: {banner: {"*": {d1: [{adjtype: static, value: 5, currency: EUR}]}}}}}}}}
    answers: {alpha: {bids: [{price: 4, dealid: d1}, {price: 4, dealid: d2}]}}
    want: {body: {cur: USD, seatbid: [{bid: [{price: 10}, {price: 4}]}]}}

  - name: a rule without a rate leaves the price
    request: {body: {ext: {prebid: {bidadjustments: {mediatype: {banner: {alpha: {"*": [{adjtype: static, value: 500, currency: JPY}]}}}}}}}}
    want: {body: {seatbid: [{bid: [{price: 4}]}], ext: {warnings: {alpha: [{code: 10008}]}}}}

  - name: a price never goes below zero
    request: {body: {ext: {prebid: {bidadjustments: {mediatype: {banner: {alpha: {"*": [{adjtype: cpm, value: 5, currency: USD}]}}}}}}}}
    answers: {alpha: {bids: [{price: 4}, {price: 4, dealid: d1}]}}
    want: {body: {seatbid: [{bid: [{price: 0.1}, {price: 0}]}]}}

  - name: any placement but instream is outstream
    request:
      body:
        imp: [{id: top, video: {mimes: [video/mp4], plcmt: 4}, ext: {prebid: {bidder: {alpha: {zone: 1}}}}}]
        ext: {prebid: {bidadjustments: {mediatype: {video-outstream: {"*": {"*": [{adjtype: multiplier, value: 0.25}]}}}}}}
    answers: {alpha: {bids: [{price: 4, mtype: 2}]}}
    want: {body: {seatbid: [{bid: [{price: 1}]}]}}

  - name: the account's exact rule beats the request's wildcard
    request: {body: {site: {publisher: {id: halved}}, ext: {prebid: {bidadjustments: {mediatype: {"*": {"*": {"*": [{adjtype: multiplier, value: 2}]}}}}}}}}
    want: {body: {seatbid: [{bid: [{price: 2}]}]}}

  - name: invalid rules in the request leave the account's
    request: {body: {site: {publisher: {id: halved}}, ext: {prebid: {bidadjustments: {mediatype: {banner: {alpha: {"*": [{adjtype: multiplier}]}}}}}}}}
    want: {body: {seatbid: [{bid: [{price: 2}]}], ext: {warnings: {general: [{code: 10008, message: ~value}]}}}}

  - name: invalid rules in the account do not stop its auctions
    request: {body: {site: {publisher: {id: faulty}}}}
    want: {body: {seatbid: [{bid: [{price: 4}]}], ext: {warnings: {general: [{code: 10008, message: ~adjtype}]}}}}
