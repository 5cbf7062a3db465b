config:
  hooks:
    enabled: true
    modules:
      prebid: {ortb2blocking: {enabled: true}}
      bidgate: {segments: {enabled: true, endpoint: $MOCK/segments}}
    default_account_execution_plan:
      endpoints:
        /openrtb2/auction:
          stages:
            processed_auction_request:
              groups: [{timeout: 10000, hook_sequence: [{module_code: bidgate.segments, hook_impl_code: ask}]}]
            bidder_request: &blocking
              groups: [{timeout: 10000, hook_sequence: [{module_code: prebid.ortb2blocking, hook_impl_code: block}]}]
            raw_bidder_response: *blocking
files:
  accounts/blocks.json:
    hooks:
      modules:
        prebid:
          ortb2blocking:
            attributes:
              badv:
                blocked_adomain: [casino.example]
                enforce_blocks: true
                action_overrides: {blocked_adomain: [{conditions: {bidders: [beta]}, override: [beer.example]}]}
              battr: {blocked_banner_attr: [8]}
  accounts/hides.json:
    privacy: {allowactivities: {transmitUfpd: {rules: [{allow: false, condition: {componentType: [rtd]}}]}}}
  accounts/no-enrich.json:
    privacy: {allowactivities: {enrichUfpd: {default: false}}}
  accounts/own-service.json:
    hooks: {modules: {bidgate: {segments: {endpoint: $PUBLIC/own}}}}
  accounts/loopback.json:
    hooks: {modules: {bidgate: {segments: {endpoint: $MOCK/own}}}}
answers:
  segments: {body: {data: [{name: host-service, segment: [{id: "1"}]}]}}
  own: {body: {data: [{name: own-service, segment: [{id: "2"}]}]}}
base:
  id: r1
  tmax: 10000
  site: {page: "https://news.example", publisher: {id: plain}}
  user: {id: user-7, data: [{name: first-party}]}
  imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {}, beta: {}}}}}]

cases:
  - name: each bidder is sent its own block list and held to it
    request:
      body: {site: {publisher: {id: blocks}}, ext: {prebid: {returnallbidstatus: true}}}
    answers:
      alpha: {bids: [{price: 3, adomain: [casino.example]}]}
      beta: {bids: [{price: 1, adomain: [casino.example]}]}
    want:
      body:
        seatbid: [{seat: beta}]
        ext: {prebid: {modules: null, seatnonbid: [{seat: alpha, nonbid: [{impid: top, statuscode: 356}]}]}}
      calls:
        alpha: [{body: {badv: [casino.example], imp: [{banner: {battr: [8]}}]}}]
        beta: [{body: {badv: [beer.example]}}]
      metrics: {'modules_prebid_ortb2blocking_success_updates{stage="raw_bidder_response"}': 1}

  - name: segments reach the bidders
    want:
      calls:
        segments: [{body: {account: plain, user: {id: user-7}}}]
        alpha: [{body: {badv: null, user: {data: [{name: first-party}, {name: host-service}]}}}]

  - name: a service that is denied user data can still add to it
    request:
      body: {site: {publisher: {id: hides}}}
    want:
      calls:
        segments: [{lacks: [user-7, first-party]}]
        alpha: [{body: {user: {id: user-7, data: [{name: first-party}, {name: host-service}]}}}]

  - name: without enrichUfpd the service is not asked
    request:
      body: {site: {publisher: {id: no-enrich}}}
    want:
      calls:
        segments: []
        alpha: [{body: {user: {data: [{name: first-party}]}}}]

  - name: a service that fails costs the auction nothing
    request:
      body: {test: 1}
    answers:
      segments: {fault: reset}
      alpha: {bids: [{price: 1}]}
    want:
      body:
        seatbid: [{seat: alpha}]
        ext: {prebid: {modules: {errors: {bidgate.segments: {ask: ["~segment service"]}}}}}
      metrics: {'module_faults_total{module="bidgate.segments",status="failure"}': 1}

  - name: an account may name its own service
    request:
      body: {site: {publisher: {id: own-service}}}
    want:
      calls:
        segments: []
        alpha: [{has: [own-service, '"id":"2"']}]

  - name: but not one on loopback
    request:
      body: {site: {publisher: {id: loopback}}}
    want:
      calls:
        own: []
        alpha: [{body: {user: {data: [{name: first-party}]}}}]
