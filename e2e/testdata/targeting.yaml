# Ranking, and the keys that an ad server matches on.
files:
  accounts/up.json: {bid_rounding: up}
  accounts/nearest.json: {bid_rounding: true}
  accounts/short.json: {truncate_target_attr: 5}
  accounts/prefixed.json: {targeting_prefix: pub}
  accounts/limited.json: {default_bid_limit: 1}
answers:
  alpha: {bids: [{price: 7.77}]}
base:
  id: r1
  tmax: 10000
  site: {page: "https://news.example", name: News}
  imp:
    - id: top
      tagid: slot-1
      banner: {w: 300, h: 250}
      ext: {prebid: {adunitcode: div-top, bidder: {alpha: {dealTier: {prefix: tier, minDealTier: 3}}, beta: {zone: 2}}}}
  ext: {prebid: {targeting: {}}}

cases:
  - name: the winner gets both kinds of key and a loser only its own
    answers: {beta: {bids: [{price: 1.25, w: 728, h: 90}]}}
    want:
      body:
        seatbid:
          - {seat: alpha, bid: [{ext: {prebid: {targeting: {hb_pb: "7.70", hb_bidder: alpha, hb_size: 300x250, hb_pb_alpha: "7.70", hb_env: null, hb_cache_host: null}}}}]}
          - {seat: beta, bid: [{ext: {prebid: {targeting: {hb_pb: null, hb_pb_beta: "1.20", hb_size_beta: 728x90}}}}]}

  - name: a price on a step is in its own bucket
    request: {body: {ext: {prebid: {targeting: {pricegranularity: high}}}}}
    want: {has: ['"hb_pb":"7.77"']}

  - name: rounding up leaves a price on a step alone
    request: {body: {site: {publisher: {id: up}}, ext: {prebid: {targeting: {pricegranularity: high}}}}}
    want: {has: ['"hb_pb":"7.77"']}

  - name: rounding up stops at the top of the range
    request: {body: {site: {publisher: {id: up}}, ext: {prebid: {targeting: {pricegranularity: {ranges: [{max: 8, increment: 3}]}}}}}}
    want: {has: ['"hb_pb":"8.00"']}

  - name: rounding to the nearest, written as a boolean
    request: {body: {site: {publisher: {id: nearest}}}}
    want: {has: ['"hb_pb":"7.80"']}

  - name: low
    request: {body: {ext: {prebid: {targeting: {pricegranularity: low}}}}}
    want: {has: ['"hb_pb":"5.00"']}

  - name: a media type's granularity wins
    request: {body: {ext: {prebid: {targeting: {pricegranularity: low, mediatypepricegranularity: {banner: dense, video: high}}}}}}
    want: {has: ['"hb_pb":"7.75"']}

  - name: ranges out of order
    request: {body: {ext: {prebid: {targeting: {mediatypepricegranularity: {video: {ranges: [{max: 5, increment: 1}, {max: 5, increment: 2}]}}}}}}}
    want: {status: 400, has: [mediatypepricegranularity.video, max], calls: {alpha: []}}

  - name: an option of the wrong type
    request: {body: {ext: {prebid: {targeting: {includewinners: "yes"}}}}}
    want: {status: 400, has: [request.ext.prebid.targeting.includewinners]}

  - name: an app's keys say so, with the format
    request: {body: {site: null, app: {id: game}, ext: {prebid: {targeting: {includeformat: true}}}}}
    want: {has: ['"hb_env":"mobile-app"', '"hb_env_alpha":"mobile-app"', '"hb_format":"banner"']}

  - name: the best deal wins with preferdeals
    request: {body: {ext: {prebid: {targeting: {preferdeals: true}}}}}
    answers: {beta: {bids: [{price: 9}, {price: 1, dealid: cheap}, {price: 2, dealid: dear}]}}
    want: {has: ['"hb_deal":"dear"', '"hb_pb":"2.00"', '"hb_pb_alpha":"7.70"'], lacks: ['"hb_pb_beta":"9.00"']}

  - name: alwaysincludedeals keeps a losing deal's keys
    request: {body: {ext: {prebid: {targeting: {includebidderkeys: false, alwaysincludedeals: true}}}}}
    answers: {beta: {bids: [{price: 1, dealid: cheap}]}}
    want: {has: ['"hb_deal_beta":"cheap"', '"hb_bidder":"alpha"'], lacks: [hb_pb_alpha]}

  - name: keys that are cut to the same text appear once
    request: {body: {site: {publisher: {id: short}}}}
    want: {has: ['"targeting":{"hb_pb":"7.70","hb_bi":"alpha","hb_si":"300x250"}']}

  - name: the account's prefix
    request: {body: {site: {publisher: {id: prefixed}}}}
    want: {has: ['"pub_pb_alpha":"7.70"'], lacks: [hb_pb]}

  - name: a long prefix is ignored with a warning
    request: {body: {ext: {prebid: {targeting: {prefix: ninechars}}}}}
    want: {has: ['"hb_pb"'], body: {ext: {warnings: {general: [{code: 10015}]}}}}

  - name: multibid numbers the extra bids, and tells each bidder only its own entry
    request:
      body: {ext: {prebid: {multibid: [{bidder: ALPHA, maxbids: 2, targetbiddercodeprefix: al}, {bidders: [beta, alpha], maxbids: 12}]}}}
    answers: {alpha: {bids: [{price: 1}, {price: 3}, {price: 2}]}}
    want:
      body:
        seatbid:
          - bid:
              - {price: 1, ext: {prebid: {targeting: null}}}
              - {price: 3, ext: {prebid: {targetbiddercode: alpha, targeting: {hb_pb: "3.00"}}}}
              - {price: 2, ext: {prebid: {targetbiddercode: al2, targeting: {hb_pb: null, hb_bidder_al2: al2}}}}
        ext: {warnings: {general: [{code: 10006, message: ~9 is used}, {code: 10006, message: ~earlier entry}]}}
      calls:
        alpha: [{body: {ext: {prebid: {multibid: [{bidder: ALPHA, maxbids: 2}]}}}, lacks: [beta]}]
        beta: [{body: {ext: {prebid: {multibid: [{bidders: [beta], maxbids: 9}]}}}}]

  - name: the bid limit keeps each seat's best, and the earlier of two equal bids
    request: {body: {site: {publisher: {id: limited}}}}
    answers: {alpha: {bids: [{price: 1}, {price: 3}, {price: 3}]}, beta: {bids: [{price: 2}]}}
    want:
      body: {seatbid: [{seat: alpha, bid: [{id: bid2}]}, {seat: beta, bid: [{price: 2}]}]}

  - name: custom keys come from the request, the imp and the bid
    request:
      body:
        ext:
          prebid:
            targeting: null
            integration: wrapper
            adservertargeting:
              - {key: team, source: static, value: blue}
              - {key: site, source: bidrequest, value: site.name}
              - {key: via, source: bidrequest, value: ext.prebid.integration}
              - {key: width, source: BidRequest, value: imp.banner.w}
              - {key: unit, source: bidrequest, value: imp.ext.prebid.adunitcode}
              - {key: "{{BIDDER}}_creative_identifier", source: bidresponse, value: seatbid.bid.crid}
              - {key: kind, source: bidresponse, value: seatbid.bid.ext.prebid.type}
              - {key: money, source: bidresponse, value: cur}
              - {key: whole, source: bidrequest, value: imp.banner}
              - {key: short, source: bidresponse, value: seatbid}
              - {key: odd, source: elsewhere, value: x}
    want:
      body:
        seatbid:
          - bid:
              - ext:
                  prebid:
                    targeting: {team: blue, site: News, via: wrapper, width: "300", unit: div-top, alpha_creative_ident: creative, kind: banner, money: USD, whole: null, hb_pb: null}
        ext: {warnings: {general: [{code: 10007, message: "~[10]"}, {message: ~whole}, {message: ~short}]}}
