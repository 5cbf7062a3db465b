# Ways by which a denied value could get round the scrub, or a signal be lost on its way to the judge.
config:
  default_request: {file: {name: $DIR/default.json}}
  adapters:
    kiwi: {openrtb: {version: "2.5", gpp-supported: false}}
bidders: [alpha, beta, kiwi]
files:
  default.json: {regs: {us_privacy: 1NNN}}
  stored_requests/outside.json: {regs: {gdpr: 0}, user: {consent: stored-string}}
  stored_requests/opted-out.json: {regs: {ext: {us_privacy: 1YYN}}}
  accounts/1001.json: {id: "1001"}
  accounts/no-kiwi.json:
    privacy: {allowactivities: {fetchBids: {rules: [{condition: {componentName: [kiwi]}, allow: false}]}}}
  accounts/no-tids.json:
    privacy: {allowactivities: {transmitTid: {default: false}}}
  accounts/empty.json: ""
  accounts/cut.json: '{"privacy": {"allowactivities": {"fetchBids": {"default": fal'
  accounts/list.json: "[]"
base:
  id: r1
  site: {page: "https://news.example", publisher: {id: "1001"}}
  imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {}, kiwi: {}}}}}]
  device: {ip: 93.184.113.77, ifa: the-ifa}
  user: {id: user-7}

cases:
  - name: the Kelvin sign is no spelling of a denied bidder
    request:
      body:
        site: {publisher: {id: no-kiwi}}
        imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {"\u212Aiwi": {}}}}}]
    want: &unknown {status: 400, has: [unknown bidder], calls: {kiwi: []}}

  - name: nor is a dotted capital I
    request:
      body:
        site: {publisher: {id: no-kiwi}}
        imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {"k\u0130wi": {}}}}}]
    want: *unknown

  - name: a deny rule follows a bidder under another bidder's code
    request:
      body:
        site: {publisher: {id: no-kiwi}}
        ext: {prebid: {aliases: {ALPHA: Kiwi}}}
    want: {calls: {alpha: [], kiwi: []}}

  - name: one alias cannot give two bidders each other's ids
    request:
      body:
        imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {mine: {}, MINE: {}}}}}]
        user: {ext: {prebid: {buyeruids: {mine: alphas-own}}}}
        ext: {prebid: {aliases: {mine: alpha, MINE: beta}}}
    want: {status: 400, has: [differ only in case], calls: {alpha: [], beta: []}}

  - name: the default request does not hide an opt-out in ext
    request:
      body: {regs: {ext: {us_privacy: 1YYN}}}
    want:
      lacks: [differs from]
      calls:
        alpha: [{body: {regs: {us_privacy: 1YYN}}, lacks: [user-7, the-ifa]}]

  - name: nor a stored request's
    request:
      body: {ext: {prebid: {storedrequest: {id: opted-out}}}}
    want:
      calls:
        alpha: [{lacks: [user-7, the-ifa]}]

  - name: a stored request does not hide GDPR or the consent string in ext
    request:
      body: {regs: {ext: {gdpr: 1}}, user: {ext: {consent: users-string}}, ext: {prebid: {debug: true, storedrequest: {id: outside}}}}
    want:
      has: [users-string]
      lacks: [stored-string]
      calls: {alpha: [], kiwi: []}

  - name: two copies of a signal that differ give a warning
    request:
      body: {regs: {gdpr: 0, us_privacy: 1YYN, ext: {gdpr: 1, us_privacy: 1YNN}}, user: {consent: one, ext: {consent: two}}}
    want:
      has: [request.regs.gdpr differs, request.regs.us_privacy differs, request.user.consent differs]
      calls:
        alpha: [{lacks: [user-7, 1YNN, two]}]

  - name: two that agree give none
    request:
      body: {regs: {gdpr: 0, us_privacy: 1YYN, ext: {gdpr: 0, us_privacy: 1YYN}}}
    want: {lacks: [differs from]}

  - name: an older bidder is not told gdpr=0 for a gpp_sid that lists nothing
    request:
      body: {regs: {gpp_sid: [-1]}}
    want:
      calls:
        kiwi: [{lacks: ['"gdpr"']}]

  - name: keys that are repeated, escaped or in another case are scrubbed, in first-party data too
    request:
      text: |
        {"id": "r1", "site": {"page": "https://news.example"}, "REGS": {"c\u006fppa": 1},
         "imp": [{"id": "top", "banner": {"w": 300, "h": 250}, "ext": {"prebid": {"bidder": {"alpha": {}, "kiwi": {}}}}}],
         "user": {"id": "secret-1", "ID": "secret-2", "ext": {"data": {"a": "secret-3"}}},
         "USER": {"\u0065xt": {"DATA": ["secret-4"], "d\u0061ta": "secret-5", "EIDS": [{"source": "s", "uids": [{"id": "secret-6"}]}],
                  "eid\u017f": [{"source": "s", "uids": [{"id": "secret-7"}]}], "Prebid": {"BuyerUIDs": {"alpha": "secret-8"}}}},
         "device": {"IFA": "secret-9", "Ip": "::ffff:93.184.113.77", "GEO": {"Zip": "secret-10", "EXT": {"a": "secret-11"}}},
         "ext": {"PREBID": {"amp": {"data": {"a": "secret-12"}}, "bidderconfig": [{"bidders": ["*"], "config": {"ortb2": {
           "User": {"Keywords": "secret-13", "Ext": {"Data": "secret-14", "Eids": [{"source": "s", "uids": [{"id": "secret-15"}]}]}},
           "Device": {"Ifa": "secret-16", "IPv6": "2606:2800:220:1:248:1893:25c8:1946", "Geo": {"City": "secret-17"}}}}}]}}}
    want:
      calls:
        alpha: [&nothing {lacks: [secret, 113.77, 25c8]}]
        kiwi: [*nothing]

  - name: a transaction id is scrubbed from a bidder's own imp data
    request:
      body:
        site: {publisher: {id: no-tids}}
        source: {TID: secret-1}
        imp: [{id: top, banner: {w: 300, h: 250}, ext: {Tid: secret-2, prebid: {bidder: {alpha: {}}, imp: {alpha: {ext: {TID: secret-3}}}}}}]
    want:
      calls:
        alpha: [{lacks: [secret, '"tid"']}]

  - {name: an empty account file, request: {body: {site: {publisher: {id: empty}}}}, want: &broken {status: 500, has: [malformed], calls: {alpha: []}}}
  - {name: one that is cut short, request: {body: {site: {publisher: {id: cut}}}}, want: *broken}
  - {name: one that is no object, request: {body: {site: {publisher: {id: list}}}}, want: *broken}
