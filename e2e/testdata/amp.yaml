# GET /openrtb2/amp. The TCF string gives purposes 1-4 and 7 to alpha (vendor 1) and not to beta.
config:
  amp_timeout_adjustment_ms: 100
files:
  accounts/closed.json: {disabled: true}
  stored_requests/top.json:
    id: "{{UUID}}"
    tmax: 10000
    site: {page: "https://news.example"}
    user: {id: user-7}
    imp: [&imp {id: top, secure: 0, banner: {format: [{w: 300, h: 250}, {w: 320, h: 50}]}, ext: {data: {kept: 1}, prebid: {bidder: {alpha: {zone: 1}, beta: {zone: 2}}}}}]
  stored_requests/owned.json:
    {id: r1, tmax: 10000, site: {page: "https://news.example", publisher: {id: owner}}, user: {consent: CQvlDgAQvlDgAACABBENABFgAPIAAAAAAAAAAEoCAAAAAA.IAEoCA}, imp: [*imp]}
  stored_requests/hasty.json: {id: r1, site: {page: "https://news.example"}, imp: [*imp]}
  stored_requests/two.json: {id: r1, imp: [*imp, *imp]}
  stored_requests/app.json: {id: r1, app: {id: a}, imp: [*imp]}

cases:
  - name: the answer is the targeting of cached bids
    request: {path: "/openrtb2/amp?tag_id=top&__amp_source_origin=https://news.example"}
    answers: {alpha: {bids: [{price: 1.57}]}, beta: {bids: [{price: 0.5}]}}
    want:
      headers: {AMP-Access-Control-Allow-Source-Origin: "https://news.example", Access-Control-Expose-Headers: AMP-Access-Control-Allow-Source-Origin}
      body:
        seatbid: null
        targeting: {hb_bidder: alpha, hb_pb: "1.50", hb_pb_beta: "0.50", hb_cache_id: "*", hb_cache_host: bidgate.example, hb_cache_path: /cache}
      calls:
        alpha: [{body: {imp: [{secure: 1}], site: {ext: {amp: 1}}, ext: {prebid: {channel: {name: amp}, amp: null}}}, lacks: [UUID]}]
  - name: no bids
    request: {path: "/openrtb2/amp?tag_id=top"}
    answers: {alpha: {status: 500}}
    want: {has: ['"targeting":{}'], body: {ortb2: {ext: {errors: {alpha: ["*"]}}}}}
  - name: an origin cannot add a header
    request: {path: "/openrtb2/amp?tag_id=top&__amp_source_origin=a%0D%0AX-Added:1"}
    want: {lacks: [X-Added]}

  - name: the page's facts
    request: {path: "/openrtb2/amp?tag_id=top&account=pub%22&curl=https://amp.example:8443/a&slot=/1/top&targeting=%7B%22topic%22:%22golf%22%7D"}
    want:
      calls:
        alpha: [{body: {site: {page: "https://amp.example:8443/a", domain: amp.example, publisher: {id: pub"}}, imp: [{tagid: /1/top, ext: {data: {kept: 1, topic: golf}}}]}}]
  - name: the stored publisher stands
    request: {path: "/openrtb2/amp?tag_id=owned&account=closed"}
    want: {calls: {alpha: [{body: {site: {publisher: {id: owner}}}}]}}
  - name: targeting cannot reach beyond its place
    request: {path: "/openrtb2/amp?tag_id=top&targeting=%7B%7D,%22gpid%22:%22added%22"}
    want: {body: {ortb2: {ext: {warnings: {general: [{message: ~targeting}]}}}}, calls: {alpha: [{has: [kept], lacks: [added]}]}}
  - name: the slot's size, then the listed ones
    request: {path: "/openrtb2/amp?tag_id=top&w=728&h=90&ow=970&oh=&ms=160x600,%20fluid,%201x2"}
    want: {calls: {alpha: [{body: {imp: [{banner: {format: [{w: 970, h: 90}, {w: 160, h: 600}, {w: 1, h: 2}]}}]}}]}}
  - name: a lone height
    request: {path: "/openrtb2/amp?tag_id=top&h=60&w=-1"}
    want: {calls: {alpha: [{body: {imp: [{banner: {format: [{w: 300, h: 60}, {w: 320, h: 60}]}}]}}]}}
  - name: timeout, debug and trace
    request: {path: "/openrtb2/amp?tag_id=top&timeout=5000&debug=1&trace=basic"}
    want: {body: {ortb2: {ext: {debug: {resolvedrequest: {tmax: 4900}, trace: {privacy: "*"}}}}}}
  - {name: the default timeout, request: {path: "/openrtb2/amp?tag_id=hasty"}, want: {body: {ortb2: {ext: {tmaxrequest: 900}}}}}

  - name: a TCF string is known by its shape
    request: {path: "/openrtb2/amp?tag_id=top&gdpr_consent=CQvlDgAQvlDgAACABBENABFgAPIAAAAAAAAAAEoCAAAAAA.IAEoCA&addtl_consent=2~7.42~dv.9"}
    want:
      calls:
        alpha:
          - body:
              regs: {gdpr: 1}
              user: {id: user-7, ext: {ConsentedProvidersSettings: {consented_providers: 2~7.42~dv.9}, consented_providers_settings: {consented_providers: [7, 42]}}}
        beta: []
  - name: gdpr_applies has the last word
    request: {path: "/openrtb2/amp?tag_id=top&consent_type=2&consent_string=CQvlDgAQvlDgAACABBENABFgAPIAAAAAAAAAAEoCAAAAAA.IAEoCA&gdpr_applies=false"}
    want: {calls: {beta: [{body: {regs: {gdpr: 0}}}]}}
  - name: gdpr_applies counts beside a US string
    request: {path: "/openrtb2/amp?tag_id=top&consent_type=3&consent_string=1YNN&gdpr_applies=true"}
    want: &nobody {calls: {alpha: [], beta: []}}
  - name: an unreadable string displaces the stored one
    request: {path: "/openrtb2/amp?tag_id=owned&consent_string=what&gdpr_applies=true"}
    want: *nobody
  - name: a US opt-out
    request: {path: "/openrtb2/amp?tag_id=top&consent_string=1YYN&gdpr_consent=1YNN"}
    want: {calls: {alpha: [{body: {regs: {us_privacy: 1YYN}}, lacks: [user-7]}]}}
  - name: a state's opt-out
    request: {path: "/openrtb2/amp?tag_id=top&consent_type=4&consent_string=DBABBg~BVYAAACA&gpp_sid=8"}
    want: &hidden {calls: {alpha: [{body: {regs: {gpp: DBABBg~BVYAAACA, gpp_sid: [8]}}, lacks: [user-7]}]}}
  - name: an unreadable gpp_sid cannot hide it
    request: {path: "/openrtb2/amp?tag_id=top&consent_string=DBABBg~BVYAAACA&gpp_sid=eight"}
    want: *hidden
  - name: unreadable signals are warnings
    request: {path: "/openrtb2/amp?tag_id=top&consent_type=3&consent_string=1yyn&gdpr_applies=maybe"}
    want: {body: {ortb2: {ext: {warnings: {general: [{code: 10001}, {code: 10001}]}}}}, calls: {alpha: [{lacks: [1yyn]}]}}

  - {name: no tag, request: {path: /openrtb2/amp}, want: {status: 400, has: [tag_id], metrics: {'requests{request_type="amp",request_status="badinput"}': 1}}}
  - {name: an unknown tag, request: {path: "/openrtb2/amp?tag_id=nothing"}, want: {status: 400, has: [nothing]}}
  - {name: two imps, request: {path: "/openrtb2/amp?tag_id=two"}, want: {status: 400, has: [exactly one imp]}}
  - {name: an app, request: {path: "/openrtb2/amp?tag_id=app"}, want: {status: 400, has: [request.app]}}
  - {name: a bad timeout, request: {path: "/openrtb2/amp?tag_id=top&timeout=soon"}, want: {status: 400, has: [timeout]}}
  - {name: a disabled account, request: {path: "/openrtb2/amp?tag_id=top&account=closed"}, want: {status: 503}}
