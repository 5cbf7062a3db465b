# The way of an ordinary auction: what is filled in, who gets what, and what comes back.
config:
  compression: {request: {enable_gzip: true}}
  debug: {override_token: open-sesame}
  adapters:
    older: {openrtb: {version: "2.5"}, debug: {allow: false}}
    "off": {disabled: true}
bidders: [alpha, beta, older, "off"]
files:
  accounts/quiet.json: {id: quiet, debug_allow: false}
  accounts/closed.json: {id: closed, disabled: true}
base:
  id: r1
  tmax: 5000
  site: {page: "https://www.news.example.com/a", publisher: {id: "1001"}}
  imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {zone: zone-a}, beta: {zone: zone-b}}}}}]

cases:
  - name: bids come back under their seats, with targeting and metrics
    request: {gzip: true, body: {ext: {prebid: {targeting: {}}}}}
    answers:
      alpha: {bids: [{price: 1.23, adm: "<p title=\"é\">\n</p>", ext: {score: 7, prebid: {targeting: {hb_pb: "99"}}}}]}
      beta: {bids: [{price: 2.5}]}
    want:
      body:
        id: r1
        cur: USD
        seatbid:
          - seat: alpha
            bid:
              - adm: "<p title=\"é\">\n</p>"
                ext: {score: 7, origbidcpm: 1.23, prebid: {type: banner, meta: {adaptercode: alpha}, targeting: {hb_pb: null, hb_pb_alpha: "1.20"}}}
          - {seat: beta, bid: [{ext: {prebid: {targeting: {hb_pb: "2.50", hb_bidder: beta}}}}]}
        ext: {errors: null, tmaxrequest: 5000, responsetimemillis: {alpha: "*", beta: "*"}}
      calls:
        alpha: [{body: {imp: [{ext: {bidder: {zone: zone-a}, prebid: null}}]}, lacks: [zone-b, targeting]}]
        beta: [{lacks: [zone-a]}]
      metrics:
        'requests{request_type="openrtb2-web",request_status="ok"}': 1
        'adapter_requests{adapter="alpha",has_bids="true"}': 1
        'adapter_bids{adapter="beta"}': 1
        'impressions_requests{banner="true"}': 1

  - name: headers fill what the body leaves out
    request:
      headers: {X-Forwarded-For: "10.0.0.1, 203.0.113.9", User-Agent: Browser/9, DNT: "1", Sec-GPC: "1"}
      body: {device: {ip: 192.168.0.4}}
    want:
      calls:
        alpha:
          - headers: {Sec-GPC: "1"}
            body:
              at: 1
              device: {ip: 203.0.113.9, ua: Browser/9, dnt: 1}
              site: {domain: www.news.example.com, publisher: {domain: example.com}}
              regs: {ext: {gpc: "1"}}
              source: {tid: "*"}
              imp: [{secure: 1, ext: {tid: "*"}}]

  - name: each bidder gets its own OpenRTB version, and both lists of EIDs
    request:
      body:
        imp: [{id: top, banner: {w: 1, h: 1}, ext: {alpha: {}, older: {}}}]
        user:
          eids: [{source: a.example, uids: [{id: a}]}]
          ext: {eids: [{source: a.example, uids: [{id: a}]}, {source: b.example, uids: [{id: b}, {id: ""}]}]}
        regs: {us_privacy: 1YNN, ext: {us_privacy: 1---}}
    want:
      calls:
        alpha: [{body: {user: {eids: [{source: a.example}, {uids: [{id: b}]}], ext: null}, regs: {us_privacy: 1YNN, ext: null}}}]
        older: [{body: {user: {eids: null, ext: {eids: ["*", "*"]}}, regs: {ext: {us_privacy: 1YNN}}}}]

  - name: ids and params stay with the bidder that they are for
    request:
      body:
        imp: [{id: top, banner: {w: 1, h: 1}, ext: {beta: {note: for-beta}, prebid: {bidder: {alpha: {}, beta: {}, second: {own: 1}}}}}]
        user: {eids: [{source: a.example, uids: [{id: eid-a}]}], ext: {prebid: {buyeruids: {ALPHA: uid-a, beta: uid-b}}}}
        ext:
          prebid:
            aliases: {second: beta}
            bidderparams: {second: {own: 2, extra: shared-second}}
            data: {eidpermissions: [{source: A.example, bidders: [alpha, nobody]}]}
    want:
      calls:
        alpha: [{body: {user: {buyeruid: uid-a}}, has: [eid-a], lacks: [uid-b, for-beta, second]}]
        beta:
          - {body: {user: {buyeruid: uid-b}}, has: [for-beta], lacks: [uid-a, eid-a, second]}
          - {body: {imp: [{ext: {bidder: {own: 1, extra: shared-second}}}]}, lacks: [uid-a, uid-b, eid-a, for-beta]}

  - name: no spelling of a key hides it from the scrub
    request:
      text: >-
        {"id": "r1", "site": {"id": "s"}, "REGS": {"coppa": 1}, "regs": {"ext": {}},
         "imp": [{"id": "top", "banner": {"w": 1, "h": 1}, "ext": {"PREBID": {"bidder": {"beta": {"x": "secret-0"}}}, "prebid": {"bidder": {"alpha": {}}}}}],
         "User": {"ID": "secret-1", "b\u0075yeruid": "secret-2"},
         "user": {"ext": {"eids": [{"source": "s", "uids": [{"id": "secret-3"}]}], "EIDS": null, "d\u0061ta": "secret-4", "Data": "secret-5",
                          "Prebid": {"buyeruids": {"beta": "secret-6"}}, "kept": "harmless"}},
         "device": {"IFA": "secret-7", "ifa": "secret-8"},
         "ext": {"Prebid": {"bidderconfig": "secret-9"}, "prebid": {}}}
    want: {calls: {alpha: [{has: [harmless], lacks: [secret]}]}}

  - name: bad params cost one bidder
    request: {body: {imp: [{id: top, banner: {w: 1, h: 1}, ext: {prebid: {bidder: {alpha: {}, kargo: {placementId: 7}}}}}]}}
    answers: {alpha: {bids: [{price: 1}]}}
    want:
      body: {seatbid: [{seat: alpha}], ext: {errors: {kargo: [{code: 2, message: ~placementId}]}}}

  - name: bad params for the only bidder are a 400
    request: {body: {imp: [{id: top, banner: {w: 1, h: 1}, ext: {prebid: {bidder: {kargo: {}}}}}]}}
    want: {status: 400, has: [kargo, placementId]}

  - name: a disabled or retired bidder is a warning, and its params go to nobody
    request: {body: {imp: [{id: top, banner: {w: 1, h: 1}, ext: {alpha: {}, "off": {k: private}, rhythmone: {k: private}}}]}}
    want:
      body: {ext: {warnings: {general: [{message: ~disabled}, {message: ~rhythmone}]}}}
      calls: {alpha: [{lacks: [private]}], "off": []}

  - name: unusable bids are dropped one by one
    request: {body: {ext: {prebid: {returnallbidstatus: true}}}}
    answers:
      alpha: {bids: [{id: good, price: 1}, {id: free, price: 0}, {id: stray, price: 1, impid: other}, {id: odd, price: 1, ext: 5}]}
    want:
      body:
        seatbid: [{bid: [{id: good}]}]
        ext:
          errors: {alpha: [{message: ~not that of an imp}, {message: ~ext is not an object}]}
          prebid: {seatnonbid: [{seat: alpha, nonbid: [{statuscode: 300}, {statuscode: 300}]}]}
      metrics: {'adapter_errors{adapter="alpha",adapter_error="validation"}': 1}

  - name: a bid for an imp that only another bidder was offered is dropped
    request:
      body: {imp: [{id: top, banner: {w: 1, h: 1}, ext: {alpha: {}}}, {id: low, banner: {w: 1, h: 1}, ext: {beta: {}}}]}
    answers: {alpha: {bids: [{price: 1, impid: low}]}}
    want: {body: {seatbid: null, ext: {errors: {alpha: ["*"]}}}}

  - name: passthrough comes back and reaches no bidder
    request:
      body:
        imp: [{id: top, banner: {w: 1, h: 1}, ext: {prebid: {bidder: {alpha: {}}, passthrough: {mine: imp-note}}}}]
        ext: {prebid: {passthrough: {mine: request-note}}}
    answers: {alpha: {bids: [{price: 1}]}}
    want:
      body: {seatbid: [{bid: [{ext: {prebid: {passthrough: {mine: imp-note}}}}]}], ext: {prebid: {passthrough: {mine: request-note}}}}
      calls: {alpha: [{lacks: [-note]}]}

  - name: debug shows the calls of bidders that allow it
    request: {body: {test: 1, imp: [{id: top, banner: {w: 1, h: 1}, ext: {alpha: {}, older: {}}}]}}
    want:
      body:
        ext:
          debug: {httpcalls: {alpha: [{status: 204, requestbody: ~top}], older: null}, resolvedrequest: {imp: [{ext: {prebid: {bidder: {older: {}}}}}]}}
          warnings: {older: [{code: 10003}]}

  - name: an account can forbid debug output and traces
    request: {body: {site: {publisher: {id: quiet}}, ext: {prebid: {debug: true, trace: verbose}}}}
    want: {body: {ext: {debug: null, warnings: {general: [{code: 10002}]}}}}

  - name: the host's token overrides that
    request: {headers: {x-pbs-debug-override: open-sesame}, body: {site: {publisher: {id: quiet}}}}
    want: {body: {ext: {debug: {httpcalls: {alpha: ["*"]}}}}}

  - name: the parent account counts before the publisher
    request: {body: {site: {publisher: {ext: {prebid: {parentAccount: closed}}}}}}
    want: {status: 503, calls: {alpha: []}, metrics: {'requests{request_status="blockedapp"}': 1}}

  - name: the list of bidders can leave out disabled ones
    request: {path: "/info/bidders?enabledonly=true"}
    want: {has: ['"alpha"'], lacks: ['"off"']}

  - name: one bidder's details
    request: {path: /info/bidders/ALPHA}
    want: {body: {status: ACTIVE, aliasOf: generic, usesHttps: false}}

  - name: params schemas
    request: {path: /bidders/params}
    want: {body: {kargo: {properties: {placementId: {type: string}}}}}
