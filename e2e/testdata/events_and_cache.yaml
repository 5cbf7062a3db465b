# Events, and caching in a Prebid Cache, which the mock plays.
config:
  cache: {host: cache.internal, max_puts: 2, expected_millis: 3000}
  external_cache: {scheme: https, host: cache.example, path: /c}
  adapters:
    alpha: {modifyingVastXmlAllowed: true}
    beta: {modifyingVastXmlAllowed: false}
files:
  accounts/1001.json: {events: {enabled: true}, cache_ttl: {banner: 100}}
  accounts/closed.json: {disabled: true}
answers:
  cache: {body: {responses: [{uuid: u-1}]}}
base:
  id: r1
  tmax: 10000
  site: {page: "https://news.example", publisher: {id: "1001"}}
  imp: [{id: top, banner: {w: 300, h: 250}, video: {mimes: [video/mp4], w: 640, h: 360}, ext: {prebid: {bidder: {alpha: {zone: 1}, beta: {zone: 2}}}}}]

cases:
  - name: a cached bid has its win URL
    request: {body: {ext: {prebid: {targeting: {}, cache: {bids: {returnCreative: false}}}}}}
    answers: {alpha: {bids: [{id: "a&b"}]}}
    want:
      body:
        seatbid:
          - bid:
              - adm: null
                ext:
                  prebid:
                    events: {win: "~https://bidgate.example/event?t=win&b=a%26b&a=1001&bidder=alpha&ts=", imp: "~?t=imp&"}
                    cache: {bids: {cacheId: u-1, url: "https://cache.example/c?uuid=u-1"}}
                    targeting: {hb_cache_id: u-1, hb_cache_host: cache.example, hb_cache_path: /c}
      calls: {cache: [{method: POST, body: {puts: [{type: json, ttlseconds: 160, value: {adm: <p>ad</p>, wurl: ~t=win}}]}}]}
      metrics: {'prebidcache_write_time_seconds_count{success="true"}': 1}
  - name: a nurl is wrapped, tracked and cached
    request: {body: {ext: {prebid: {targeting: {}, cache: {vastxml: {}}}}}}
    answers: {alpha: {bids: [{mtype: 2, adm: null, nurl: "https://dsp.example/vast"}]}}
    want:
      body: {seatbid: [{bid: [{ext: {prebid: {events: null, targeting: {hb_uuid: u-1, hb_cache_id: null}, cache: {vastXml: {cacheId: u-1}, bids: {cacheId: u-1}}}}}]}]}
      calls: {cache: [{body: {puts: [{type: xml, value: "~<Impression><![CDATA[https://bidgate.example/event?t=imp&b=bid1"}]}, has: ["https://dsp.example/vast"]}]}
  - name: a bidder's VAST is left alone unless it agrees
    answers: {beta: {bids: [{mtype: 2, adm: &vast <VAST><Impression>seen</Impression></VAST>}]}}
    want: {body: {seatbid: [{bid: [{adm: *vast}]}]}, calls: {cache: []}}
  - name: events are off by default
    request: {body: {site: {publisher: {id: other}}}}
    answers: {alpha: {bids: [{}]}}
    want: {body: {seatbid: [{bid: [{ext: {prebid: {events: null}}}]}]}}
  - name: a request without an account gets URLs that /event can read
    request: {body: {site: {publisher: null}, ext: {prebid: {events: {}}}}}
    answers: {alpha: {bids: [{}]}}
    want: {body: {seatbid: [{bid: [{ext: {prebid: {events: {win: "~&a=unknown&"}}}}]}]}}
  - name: an integration that /event would refuse is left out of the URLs
    request: {body: {ext: {prebid: {integration: prebid.js}}}}
    answers: {alpha: {bids: [{}]}}
    want: {body: {seatbid: [{bid: [{ext: {prebid: {events: {win: "~&bidder=alpha&ts="}}}}]}]}, lacks: [int=]}
  - name: a bid without keys is cached too, or it would lose its creative
    request: {body: {ext: {prebid: {targeting: {}, cache: {bids: {returnCreative: false}}}}}}
    answers: {alpha: {bids: [{price: 2}, {price: 1}]}, cache: {body: {responses: [{uuid: u-1}, {uuid: u-2}]}}}
    want: {body: {seatbid: [{bid: [{price: 2}, {adm: null, ext: {prebid: {targeting: null, cache: {bids: {cacheId: u-2}}}}}]}]}}
  - name: without keys for each bidder only the winner is cached
    request: {body: {ext: {prebid: {targeting: {includebidderkeys: false}, cache: {bids: {}}}}}}
    answers: {alpha: {bids: [{price: 1}, {price: 2}]}}
    want: {calls: {cache: [{body: {puts: [{value: {price: 2}}]}}]}}
  - name: a failed write keeps the bid
    request: &cached {body: {ext: {prebid: {targeting: {}, cache: {bids: {}}}}}}
    answers: {alpha: {bids: [{}]}, cache: {fault: reset}}
    want: &uncached
      body: {seatbid: [{bid: [{adm: "*", ext: {prebid: {cache: null, targeting: {hb_cache_id: null}}}}]}], ext: {errors: {prebid: [{message: ~Prebid Cache}]}}}
      lacks: [cache.internal, 127.0.0.1]
  - {name: too few ids are trusted for none, request: *cached, answers: {alpha: {bids: [{}]}, cache: {body: {responses: []}}}, want: *uncached}
  - {name: nothing to cache, request: {body: {ext: {prebid: {cache: {}}}}}, want: {status: 400, has: [ext.prebid.cache]}}
  - {name: the server is not the cache, request: {path: "/cache?uuid=u-1"}, want: {status: 404}}

  - {name: an event, request: {path: "/event?t=win&b=1&a=1001"}, want: {status: 204}}
  - {name: as a pixel, request: {path: "/event?t=vast&vtype=start&b=1&a=1001&f=i"}, want: {headers: {Content-Type: image/png}}}
  - {name: no account, request: {path: "/event?t=win&b=1"}, want: {status: 401}}
  - {name: an account without events, request: {path: "/event?t=win&b=1&a=other"}, want: {status: 401, has: [events.enabled]}}
  - {name: a disabled account, request: {path: "/event?t=win&b=1&a=closed"}, want: {status: 503}}
  - {name: bad t, request: {path: "/event?t=click&b=1&a=1001"}, want: {status: 400, has: ["'t'"]}}
  - {name: bad vtype, request: {path: "/event?t=vast&b=1&a=1001"}, want: {status: 400, has: ["'vtype'"]}}
  - {name: bad ts, request: {path: "/event?t=win&b=1&a=1001&ts=now"}, want: {status: 400, has: ["'ts'"]}}
  - {name: bad int, request: {path: "/event?t=win&b=1&a=1001&int=%3Cb%3E"}, want: {status: 400, has: ["'int'"]}}

  - name: vtrack tracks those who agree, and strangers
    request:
      path: /vtrack?a=1001&gdpr=1&gdpr_consent=CQvlDgAQvlDgAACABBENABFgAPIAAAAAAAAAAAoAAAAA.IAAo
      body: {puts: [{type: xml, value: *vast, bidid: "]]>", bidder: stranger, timestamp: 5}, &put {type: xml, value: *vast, bidid: "2", bidder: beta, ttlseconds: 9}]}
    answers: {cache: {body: {responses: [{uuid: u-1}, {uuid: u-2}]}}}
    want:
      body: {responses: [{uuid: u-1}, {uuid: u-2}]}
      calls:
        cache:
          - body:
              puts:
                - value: <VAST><Impression>seen</Impression><Impression><![CDATA[https://bidgate.example/event?t=imp&b=%5D%5D%3E&a=1001&bidder=stranger&f=b&ts=5&gdpr=1&gdpr_consent=CQvlDgAQvlDgAACABBENABFgAPIAAAAAAAAAAAoAAAAA.IAAo]]></Impression></VAST>
                - {value: *vast, ttlseconds: 9}
  - name: vtrack passes on a lone US opt-out
    request: {path: "/vtrack?a=1001&us_privacy=1YYN", body: {puts: [{<<: *put, bidder: alpha}]}}
    want: {calls: {cache: [{has: [us_privacy=1YYN]}]}}
  - {name: vtrack without a cache, request: {path: "/vtrack?a=1001", body: {puts: [*put]}}, answers: {cache: {status: 500}}, want: {status: 500}}
  - {name: vtrack without an account, request: {path: /vtrack, body: {puts: [*put]}}, want: {status: 400, calls: {cache: []}}}
  - {name: too many puts, request: {path: "/vtrack?a=1001", body: {puts: [*put, *put, *put]}}, want: {status: 400, has: [cache.max_puts]}}
  - {name: no bidid, request: {path: "/vtrack?a=1001", body: {puts: [{bidder: beta}]}}, want: {status: 400, has: ["puts[0].bidid"]}}
  - {name: a bad type, request: {path: "/vtrack?a=1001", body: {puts: [*put, {<<: *put, type: html}]}}, want: {status: 400, has: ["puts[1].type"], calls: {cache: []}}}
