# The decisions themselves are tested in internal/privacy. These cases hold the
# way from the files and the request to the engine, and from it to the bidders.
config:
  metrics: {privacy_by_account: true}
  gdpr:
    purposes: {p2: {vendor-exceptions: [alpha]}}
    Strict-Disclosed-Vendors-Treatment: true
  account_defaults:
    privacy:
      ipv4: {anon-keep-bits: 16}
      allowactivities:
        transmitTid: {rules: [{condition: {componentName: [beta]}, allow: false}]}
files:
  accounts/1001.json: {id: "1001"}
  accounts/closed.json:
    Privacy:
      allow-activities:
        fetch_bids: {rules: [{condition: {component_name: [BETA]}, allow: false}]}
        transmitUfpd: {rules: [{condition: {gpc: "1"}, allow: false}]}
  accounts/quiet.json: {debug_allow: false}
  accounts/torn.json:
    gdpr: {enabled: true}
    privacy: {gdpr: {enabled: false}}
base:
  id: r1
  site: {page: "https://news.example", publisher: {id: "1001"}}
  imp: [{id: top, banner: {w: 300, h: 250}, ext: {tid: imp-tid, prebid: {bidder: {alpha: {}, beta: {}}}}}]
  source: {tid: source-tid}
  device: {ip: 93.184.113.77, ifa: the-ifa}
  user: {id: user-7, ext: {eids: [{source: a.example, uids: [{id: the-eid}]}]}}

cases:
  - name: the defaults hold for an account, and each bidder gets its own view
    want:
      calls:
        alpha: [{has: [user-7, the-eid, the-ifa, 93.184.113.77, imp-tid, source-tid]}]
        beta: [{has: [user-7], lacks: [imp-tid, source-tid]}]

  - name: GDPR with no string calls only the host's exception, and hides the user from it
    request:
      body: {regs: {ext: {gdpr: 1}}}
    want:
      has: [no consent string]
      calls:
        alpha: [{body: {device: {ip: 93.184.0.0}}, lacks: [user-7, the-ifa, 93.184.113.77]}]
        beta: []
      metrics:
        'privacy_denied_total{activity="fetchBids",component="beta",reason="tcf"}': 1
        'privacy_account_denied_total{account="1001",activity="fetchBids"}': 1
        'privacy_requests_total{signal="tcf_missing"}': 1
        'adapter_gdpr_requests_blocked{adapter="beta"}': 1

  - name: a blocked bidder and its alias are explained, and counted under the bidder
    request:
      body:
        site: {publisher: {id: closed}}
        imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {mine: {}}}}}]
        ext: {prebid: {aliases: {mine: beta}, returnallbidstatus: true, debug: true, trace: basic}}
    want:
      has: ["Privacy.allow-activities.fetch_bids.rules[0]"]
      body:
        ext:
          prebid: {seatnonbid: [{seat: mine, nonbid: [{impid: top, statuscode: 204}]}]}
          debug: {trace: {privacy: [{component: mine, activity: fetchBids, allowed: false, reason: activity_rule, why: null}]}}
      calls: {beta: []}
      metrics:
        'privacy_denied_total{activity="fetchBids",component="beta",reason="activity_rule"}': 1

  - name: an account that allows no debug gets no trace
    request:
      body: {site: {publisher: {id: quiet}}, ext: {prebid: {debug: true, trace: verbose}}}
    want:
      body: {ext: {debug: null}}

  - name: an account that is not stored counts as unknown
    request:
      body: {site: {publisher: {id: stranger}}}
    want:
      metrics:
        'privacy_account_denied_total{account="unknown",activity="transmitTid"}': 1

  - name: a rule sees the Sec-GPC header
    request:
      headers: {Sec-GPC: "1"}
      body: {site: {publisher: {id: closed}}}
    want:
      calls: {alpha: [{lacks: [user-7, the-eid, the-ifa]}]}

  - name: an iOS app that may not track is limited
    request:
      body: {site: null, app: {bundle: b, publisher: {id: "1001"}}, device: {os: iOS, osv: "17.1", ext: {atts: 2}}}
    want:
      calls: {alpha: [{body: {device: {lmt: 1}}, lacks: [user-7, the-eid, the-ifa, 93.184.113.77]}]}

  - name: no-sale exempts a bidder from an opt-out
    request:
      body: {regs: {us_privacy: 1YYN}, ext: {prebid: {no-sale: [beta]}}}
    want:
      calls:
        alpha: [{has: [1YYN], lacks: [user-7]}]
        beta: [{has: [1YYN, user-7]}]

  - name: an unknown bidder in nosale is refused
    request:
      body: {ext: {prebid: {nosale: [nobody]}}}
    want: {status: 400, has: [nosale, nobody]}

  - name: nosale may name a Prebid bidder that this server cannot call
    request:
      body: {ext: {prebid: {nosale: [adocean]}}}
    want:
      calls: {alpha: [{}]}

  - name: an invalid US privacy string is named and not passed on
    request:
      body: {regs: {ext: {us_privacy: 1yyn}}}
    want:
      has: [1yyn]
      calls: {alpha: [{has: [user-7], lacks: [1yyn]}]}

  - name: no field escapes by its spelling
    request:
      text: >-
        {"id": "r", "site": {"page": "https://news.example", "publisher": {"id": "1001"}}, "REGS": {"Coppa": 1},
         "imp": [{"id": "top", "banner": {"w": 1, "h": 1}, "ext": {"tid": "secret", "T\u0049D": "secret", "prebid": {"bidder": {"beta": {}}}}}],
         "user": {"id": "secret"},
         "User": {"ID": "secret", "ext": {"data": "secret", "D\u0041TA": "secret",
           "Eids": [{"source": "a", "uids": [{"id": "secret"}]}], "eids": [{"source": "b", "uids": [{"id": "secret"}]}],
           "PREBID": {"buyeruids": {"alpha": "secret", "beta": "secret"}}}},
         "device": {"IFA": "secret", "geo": {"City": "secret"}, "GEO": {"z\u0069p": "secret"}}}
    want:
      calls: {beta: [{lacks: [secret]}]}

  - name: an account whose spellings disagree serves nothing
    request:
      body: {site: {publisher: {id: torn}}}
    want:
      status: 500
      calls: {alpha: [], beta: []}
