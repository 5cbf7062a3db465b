# Price floors: choosing them, telling bidders, and holding bids to them.
config:
  price_floors: {enabled: true}
  account_defaults: {price_floors: {enabled: true}}
files:
  accounts/off.json: {price_floors: {enabled: false}}
  accounts/deals.json: {price_floors: {enforce_deal_floors: true}}
  accounts/few.json: {price_floors: {max_rules: 1}}
  accounts/zeros.json: {price_floors: {fetch: {enabled: false, url: "", timeout_ms: 0, max_age_sec: 0, period_sec: 0}}}
  accounts/hasty.json: {price_floors: {fetch: {enabled: true, timeout_ms: 0}}}
  accounts/fetching.json: {price_floors: {use_dynamic_data: true, fetch: {enabled: true, url: $PUBLIC/floors.json}}}
  accounts/inward.json: {price_floors: {use_dynamic_data: true, fetch: {enabled: true, url: $MOCK/inward.json, period_sec: 1}}}
answers:
  rates.json: {body: {conversions: {USD: {EUR: 0.5}}}}
  floors.json: {body: {currency: EUR, modelGroups: [{modelVersion: v7, schema: {fields: [size]}, values: {300x250: 6}}]}}
  inward.json: {body: {modelGroups: [{default: 9}]}}
  alpha: {bids: [{price: 1}]}
base:
  id: r1
  tmax: 10000
  site: {page: "https://sport.news.example", domain: sport.news.example, publisher: {domain: news.example}}
  imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {zone: 1}, beta: {zone: 2}}}}}]
  ext:
    prebid:
      returnallbidstatus: true
      floors: {data: {modelGroups: [{schema: {fields: [mediaType, size]}, values: {"Banner|*": 2, "*|300x250": 3}}]}}

cases:
  - {name: fetch settings count only if fetching is on, request: {body: {site: {publisher: {id: zeros}}}}, want: {calls: {alpha: [{}]}}}
  - {name: and then they must be in range, request: {body: {site: {publisher: {id: hasty}}}}, want: {status: 500}}

  - name: bidders are told the floor and not the rules, and a bid below it is dropped
    answers: {beta: {bids: [{price: 1.995}]}}
    want:
      body:
        seatbid: [{seat: beta, bid: [{ext: {prebid: {floors: {floorRule: "banner|*", floorRuleValue: 2, floorValue: 2, floorCurrency: USD}}}}]}]
        ext: {warnings: {prebid: [{code: 10009}]}, prebid: {seatnonbid: [{seat: alpha, nonbid: [{statuscode: 301}]}]}}
      calls: {alpha: [{body: {imp: [{bidfloor: 2, bidfloorcur: USD}]}, lacks: [modelGroups]}]}

  - name: an account without floors
    request: {body: {site: {publisher: {id: "off"}}}}
    want: {body: {seatbid: [{seat: alpha}]}, calls: {alpha: [{body: {imp: [{bidfloor: null}]}}]}}

  - name: a skipped auction does not enforce even the imp's own floor
    request:
      body:
        imp: [{id: top, bidfloor: 5, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {zone: 1}}}}}]
        ext: {prebid: {debug: true, floors: {data: {skipRate: 100}}}}
    want: {body: {seatbid: [{seat: alpha}], ext: {debug: {resolvedrequest: {ext: {prebid: {floors: {skipped: true, location: request}}}}}}}}

  - name: an imp's own floor without a currency is in dollars
    request:
      body:
        cur: [EUR]
        imp: [{id: top, bidfloor: 1.5, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {zone: 1}, beta: {zone: 2}}}}}]
        ext: {prebid: {floors: null}}
    answers: {beta: {bids: [{price: 2}]}}
    want: {body: {seatbid: [{seat: beta, bid: [{price: 1}]}]}}

  - name: a bid is not compared with a floor without a rate
    request: {body: {ext: {prebid: {floors: {data: {currency: JPY}}}}}}
    answers: {alpha: {bids: [{price: 50}]}}
    want: {body: {seatbid: null, ext: {errors: {alpha: [{code: 9}]}}}}

  - name: a deal passes unless both request and account hold it
    request: {body: {ext: {prebid: {floors: {enforcement: {floorDeals: true}}}}}}
    answers: {alpha: {bids: [{price: 1, dealid: d1}]}}
    want: {body: {seatbid: [{seat: alpha}]}}

  - name: a deal that is held to the floor
    request: {body: {site: {publisher: {id: deals}}, ext: {prebid: {floors: {enforcement: {floorDeals: true}}}}}}
    answers: {alpha: {bids: [{price: 1, dealid: d1}]}}
    want: {body: {seatbid: null, ext: {prebid: {seatnonbid: [{nonbid: [{statuscode: 304}]}]}}}}

  - name: floorMin is converted to the rules' currency
    request: {body: {ext: {prebid: {floors: {floorMin: 2, floorMinCur: EUR}}}}}
    want: {calls: {alpha: [{body: {imp: [{bidfloor: 4, bidfloorcur: USD}]}}]}}

  - name: a floorMin without a rate leaves the imp alone
    request: {body: {ext: {prebid: {floors: {floorMin: 200, floorMinCur: JPY}}}}}
    want: {body: {ext: {warnings: {general: [{message: ~floorMin}]}}}, calls: {alpha: [{body: {imp: [{bidfloor: null}]}}]}}

  - name: domain matches the publisher's too, with any delimiter
    request:
      body:
        ext: {prebid: {channel: {name: pbjs}, floors: {data: {modelGroups: [{schema: {fields: [domain, channel], delimiter: ";"}, values: {"news.example;pbjs": 5, "*;*": 1}}]}}}}
    want: {calls: {alpha: [{body: {imp: [{bidfloor: 5}]}}]}}

  - name: each imp finds its own rule, and video means instream
    request:
      body:
        device: {ua: "Mozilla/5.0 (Linux; Android 14)"}
        imp:
          - {id: pre, video: {mimes: [video/mp4], plcmt: 1}, ext: {prebid: {bidder: {beta: {zone: 2}}}}}
          - {id: feed, video: {mimes: [video/mp4], plcmt: 2}, ext: {prebid: {bidder: {beta: {zone: 2}}}}}
        ext: {prebid: {floors: {data: {modelGroups: [{schema: {fields: [mediaType, deviceType]}, values: {"video|tablet": 8, "video-outstream|phone": 4}, default: 0.5}]}}}}
    want: {calls: {beta: [{body: {imp: [{bidfloor: 8}, {bidfloor: 0.5}]}}]}}

  - name: faulty groups and rules are skipped with a warning
    request:
      body:
        ext: {prebid: {floors: {data: {modelGroups: [{schema: {fields: [weather]}, default: 9}, {schema: {fields: [mediaType]}, values: {"banner|x": 9, banner: 0.75}}]}}}}
    want:
      body: {ext: {warnings: {general: [{message: ~weather}, {message: "~banner|x"}]}}}
      calls: {alpha: [{body: {imp: [{bidfloor: 0.75}]}}]}

  - name: more rules than the account allows
    request: {body: {site: {publisher: {id: few}}}}
    want: {body: {seatbid: [{seat: alpha}], ext: {warnings: {general: [{message: ~more than 1 rules}]}}}}

  - name: floors of the wrong type
    request: {body: {ext: {prebid: {floors: {floorMin: "2"}}}}}
    want: {status: 400, has: [request.ext.prebid.floors.floorMin]}

  - name: a fetched file replaces the request's rules
    eventually: true
    request: {body: {site: {publisher: {id: fetching}}, ext: {prebid: {debug: true}}}}
    want:
      body: {ext: {debug: {resolvedrequest: {ext: {prebid: {floors: {location: fetch, modelversion: v7}}}}}}}
      calls: {alpha: [{body: {imp: [{bidfloor: 6, bidfloorcur: EUR}]}}]}

  - name: the file is kept between auctions
    request: {body: {site: {publisher: {id: fetching}}}}
    want: {calls: {floors.json: [], alpha: [{body: {imp: [{bidfloor: 6}]}}]}}

  - name: a file that is not at a public address is not fetched
    eventually: true
    request: {body: {site: {publisher: {id: inward}}}}
    answers: {alpha: {delay_ms: 50}}
    want:
      calls: {inward.json: [], alpha: [{body: {imp: [{bidfloor: 2}]}}]}
      metrics: {'floors_fetches_total{result="failed"}': 1}
