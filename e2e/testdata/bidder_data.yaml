# What differs between bidders' requests: first-party data and supply chains.
config:
  host_schain_node: {asi: host.example, sid: h1, hp: 1}
files:
  accounts/private.json: {privacy: {allowactivities: {transmitUfpd: {default: false}, transmitEids: {default: false}, transmitPreciseGeo: {default: false}}}}
base:
  id: r1
  tmax: 10000
  site: {page: "https://news.example", cat: [IAB1], keywords: all, content: {id: story, data: [{name: context}]}, ext: {data: {section: sport}}}
  user: {id: user-7, data: [{name: segment}], ext: {Data: {tier: gold}}}
  imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {zone: 1}, beta: {zone: 2}}}}}]

cases:
  - name: only listed bidders get the data, however its key is spelt
    request: {body: {ext: {prebid: {data: {bidders: [ALPHA]}, bidderconfig: [{bidders: [beta], config: {ortb2: {user: {keywords: own}}}}]}}}}
    want:
      calls:
        alpha: [{has: [sport, gold, segment, context]}]
        beta: [{body: {site: {content: {id: story}}, user: {id: user-7, keywords: null}}, lacks: [sport, gold, segment, context]}]

  - name: an empty list gives the data to nobody
    request: {body: {ext: {prebid: {data: {bidders: []}}}}}
    want: {calls: {alpha: [{lacks: [sport, gold, segment, context]}]}}

  - name: a bidder gets its own config, and the rest get that of the wildcard
    request:
      body:
        ext:
          prebid:
            bidderconfig:
              - {bidders: [alpha], config: {ortb2: {site: {cat: [IAB9], ext: {data: {page: 2}}}, device: {make: Acme}}}}
              - {bidders: ["*"], config: {ortb2: {site: {keywords: rest}}}}
    want:
      calls:
        alpha: [{body: {site: {cat: [IAB9], keywords: all, ext: {data: {section: sport, page: 2}}}, device: {make: Acme}}}]
        beta: [{body: {site: {cat: [IAB1], keywords: rest, ext: {data: {page: null}}}}, lacks: [Acme]}]

  - name: ids in a config's older places are held to the permissions
    request:
      body:
        ext:
          prebid:
            data: {eidpermissions: [{source: closed.example, bidders: [beta]}]}
            bidderconfig:
              - bidders: [alpha]
                config:
                  ortb2:
                    user:
                      ext:
                        eids: [{source: closed.example, uids: [{id: closed-id}]}, {source: open.example, uids: [{id: open-id}]}]
                        prebid: {buyeruids: {beta: beta-id}}
    want: {calls: {alpha: [{body: {user: {eids: [{source: open.example}]}}, lacks: [closed-id, beta-id]}]}}

  - name: a config cannot bring back what privacy denies
    request:
      body:
        site: {publisher: {id: private}}
        ext:
          prebid:
            bidderconfig:
              - bidders: [alpha]
                config:
                  ortb2:
                    user: {id: again-7, yob: 1980, ext: {eids: [{source: a.example, uids: [{id: eid-7}]}], data: {tier: platinum}}}
                    device: {ifa: ifa-7, ip: 203.0.113.77, geo: {lat: 44.05213}}
    want: {calls: {alpha: [{has: [news.example], lacks: [again-7, '"yob"', eid-7, platinum, ifa-7, 203.0.113.77, "44.0521"]}]}}

  - name: a config for an app in a site's request
    request: {body: {ext: {prebid: {bidderconfig: [{bidders: [beta], config: {ortb2: {app: {id: game}}}}]}}}}
    want: {status: 400, has: ["bidderconfig[0]", beta], calls: {alpha: []}}

  - name: a config of the wrong type
    request: {body: {ext: {prebid: {bidderconfig: [{bidders: [beta], config: {ortb2: {user: {yob: old}}}}]}}}}
    want: {status: 400, has: ["bidderconfig[0]", user.yob]}

  - name: an imp's own data reaches one bidder, and cannot change the id or the params
    request:
      body:
        imp:
          - id: top
            banner: {w: 300, h: 250}
            ext:
              gpid: /1/top
              prebid:
                bidder: {alpha: {zone: 1}, beta: {zone: 2}}
                imp: {Alpha: {id: other, pmp: {deals: [{id: d1}]}, ext: {bidder: {zone: 9}, prebid: {bidder: {beta: {zone: 8}}}}}}
    want:
      calls:
        alpha: [{body: {imp: [{id: top, pmp: {deals: [{id: d1}]}, ext: {gpid: /1/top, bidder: {zone: 1}, prebid: null}}]}, lacks: ['"zone":9']}]
        beta: [{body: {imp: [{pmp: null}]}}]

  - name: an imp that its own data makes invalid
    request: {body: {imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {zone: 1}}, imp: {alpha: {video: {w: 640}}}}}}]}}
    want: {status: 400, has: ["imp[0].ext.prebid.imp.alpha", mimes]}

  - name: the host's node ends both a bidder's chain and the request's own
    request:
      body:
        source: {ext: {schain: {ver: "1.0", complete: 1, nodes: [{asi: own.example, sid: s1}]}}}
        ext: {prebid: {schains: [{bidders: [Alpha], schain: {ver: "1.0", complete: 0, nodes: [{asi: alpha.example, sid: s2}]}}]}}
    want:
      calls:
        alpha: [{body: {source: {schain: {complete: 0, nodes: [{asi: alpha.example}, {asi: host.example, sid: h1, hp: 1}]}}}}]
        beta: [{body: {source: {schain: {complete: 1, nodes: [{asi: own.example}, {asi: host.example}]}}}}]

  - name: the host's node starts a chain that is not complete
    want: {calls: {alpha: [{body: {source: {schain: {ver: "1.0", complete: 0, nodes: [{asi: host.example}]}}}}]}}

  - name: two chains for a bidder
    request: {body: {ext: {prebid: {schains: [{bidders: [alpha], schain: {}}, {bidders: [ALPHA], schain: {}}]}}}}
    want: {status: 400, has: [schains]}
