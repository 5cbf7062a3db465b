# Stored requests, imps and responses, and the host's default request.
config:
  generate_bid_id: true
  default_request: {type: file, file: {name: $DIR/default.json}}
files:
  default.json: {badv: [default.example], bcat: [IAB1]}
  accounts/guarded.json: {id: guarded, privacy: {allowactivities: {transmitUfpd: {default: false}}}}
  stored_requests/page.json:
    id: "{{UUID}}"
    bcat: [IAB2]
    site: {name: Stored, keywords: stored, publisher: {id: guarded}}
    imp: [{ext: {prebid: {storedrequest: {id: player}}}}]
  stored_imps/player.json:
    {id: player, video: {mimes: [video/mp4], w: 640}, ext: {prebid: {bidder: {alpha: {zone: stored}}}}}
  stored_responses/seats.json: [{seat: canned, bid: [{id: s1, impid: any, price: 4, crid: c, mtype: 1}]}]
  stored_responses/wire.json: {seatbid: [{bid: [{id: w1, impid: recorded, price: 3, crid: c, mtype: 1}]}]}
base:
  id: r1
  site: {page: "https://news.example"}

cases:
  - name: the request beats the stored one, which beats the default, and the stored account holds
    request:
      body: {site: {name: Own, publisher: {id: other}}, user: {id: user-7}, ext: {prebid: {storedrequest: {id: page}}}}
    want:
      lacks: ["{{UUID}}", '"r1"']
      calls:
        alpha:
          - body: {badv: [default.example], bcat: [IAB2], site: {name: Own, keywords: stored}, imp: [{id: player, video: {w: 640}}]}
            lacks: [user-7]

  - name: an imp beats its stored imp, whose video can be echoed
    request:
      body: {imp: [{id: own, video: {w: 320}, ext: {prebid: {storedrequest: {id: player}, options: {echovideoattrs: true}}}}]}
    answers: {alpha: {bids: [{price: 1, mtype: 2}]}}
    want:
      body: {seatbid: [{bid: [{impid: own, ext: {storedrequestattributes: {w: 640}, prebid: {bidid: "*"}}}]}]}
      calls: {alpha: [{body: {imp: [{video: {w: 320, mimes: [video/mp4]}, ext: {bidder: {zone: stored}}}]}}]}

  - name: an unknown stored imp is named
    request: {body: {imp: [{ext: {prebid: {storedrequest: {id: nothing}}}}]}}
    want: {status: 400, has: [nothing]}

  - name: a stored auction response takes the bidders' place
    request:
      body: {imp: [{id: top, banner: {w: 1, h: 1}, ext: {prebid: {bidder: {alpha: {}}, storedauctionresponse: {id: seats}}}}], ext: {prebid: {targeting: {}}}}
    want:
      body: {seatbid: [{seat: canned, bid: [{impid: top, ext: {prebid: {targeting: {hb_pb: "4.00"}}}}]}]}
      calls: {alpha: []}
      metrics: {stored_responses: 1}

  - name: a stored bid response answers for one imp, and the other is live
    request:
      body:
        imp:
          - {id: top, banner: {w: 1, h: 1}, ext: {prebid: {bidder: {alpha: {}}, storedbidresponse: [{bidder: alpha, id: wire}]}}}
          - {id: low, banner: {w: 1, h: 1}, ext: {prebid: {bidder: {alpha: {}}}}}
    answers: {alpha: {bids: [{price: 1}]}}
    want:
      body: {seatbid: [{seat: alpha, bid: [{impid: top, price: 3}, {impid: low, price: 1}]}]}
      calls: {alpha: [{body: {imp: [{id: low}]}}]}

  - name: stored bid responses must cover the imp's bidders
    request:
      body: {imp: [{id: top, banner: {w: 1, h: 1}, ext: {prebid: {bidder: {alpha: {}, beta: {}}, storedbidresponse: [{bidder: alpha, id: wire}]}}}]}
    want: {status: 400, has: [storedbidresponse, beta], calls: {beta: []}}
