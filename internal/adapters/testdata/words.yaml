# Each case is a bidder file, a request, and perhaps an answer. The file gets an endpoint and
# all capabilities unless it has its own, and the request a site unless it has an app or a dooh.
# `at` maps paths in a body or a bid to what must be there; null means nothing.
# Each of `errors` and `warnings` is text that one message must hold, in order.

- name: a plain bidder gets one POST with the standard headers
  request: {imp: [&banner {id: "1", banner: {format: [{w: 300, h: 250}, {w: 320, h: 50}]}, ext: {bidder: {id: 7}}}]}
  calls:
    - url: https://rtb.example.com/bid
      headers: {Content-Type: "application/json;charset=utf-8", Accept: application/json, X-Prebid: bidgate/1.2.3, Sec-GPC: ""}
      at: {imp.0.ext: {bidder: {id: 7}}}

- name: X-Prebid names the SDK
  request: {app: {ext: {prebid: {source: prebid-mobile, version: "3.0"}}}, imp: [*banner]}
  calls: [{headers: {X-Prebid: "bidgate/1.2.3,prebid-mobile/3.0"}}]

- name: capabilities take out media types, and imps left with none
  file: "capabilities: {site: {mediaTypes: [banner]}}"
  request:
    imp:
      - &video {id: v, video: {mimes: [video/mp4], ext: {a: 1}}, ext: {bidder: {id: 8}}}
      - &both {id: bv, banner: {w: 1, h: 1}, video: {mimes: [video/mp4]}, ext: {bidder: {}}}
  calls: [{at: {imp.0.id: bv, imp.0.video: null, imp.1: null}}]
  errors: ['imp "v": this bidder supports none']
  warnings: [does not support video]

- name: inventory that the bidder does not take is a warning
  file: "capabilities: {site: {mediaTypes: [banner]}}"
  request: {app: {}, imp: [*banner]}
  warnings: [does not support app]

- name: a single-format bidder needs a preferred type
  file: "openrtb: {multiformat-supported: false}"
  request: {imp: [*both, *banner]}
  calls: [{at: {imp.0.id: "1"}}]
  errors: [none is set as preferred]

- name: a single-format bidder gets the preferred type
  file: "openrtb: {multiformat-supported: false}"
  preferred: video
  request: {imp: [*both, *banner]}
  calls: [{at: {imp.0.banner: null, imp.0.video.mimes: [video/mp4], imp.1.id: "1"}}]
  warnings: [gets only video]

- name: a 2.5 bidder gets the older places
  request: &newer
    imp: [{id: "1", rwdd: 1, banner: {}, ext: {bidder: {}, prebid: {adunitcode: top}}}]
    regs: {gdpr: 0, us_privacy: 1YNN, ext: {dsa: {}}}
    user: {consent: C, eids: [{source: s}], ext: {a: 1}}
    source: {schain: {complete: 1, ver: "1.0", nodes: []}}
  calls:
    - at:
        imp.0.rwdd: null
        imp.0.ext.prebid: {adunitcode: top, is_rewarded_inventory: 1}
        regs: {ext: {dsa: {}, gdpr: 0, us_privacy: 1YNN}}
        user: {ext: {a: 1, consent: C, eids: [{source: s}]}}
        source: {ext: {schain: {complete: 1, ver: "1.0", nodes: []}}}

- name: a 2.6 bidder does not
  file: "openrtb: {version: 2.6}"
  request: *newer
  calls: [{at: {imp.0.rwdd: 1, regs.gdpr: 0, user.consent: C, user.ext: {a: 1}, source.ext: null}}]

- name: GPP sections fill the older fields, and then move to 2.5
  request: &gpp {imp: [*banner], regs: {gpp: DBACNYA~CTCF~1YNN, gpp_sid: [2, 6]}}
  calls: [{at: {regs.ext: {gdpr: 1, us_privacy: 1YNN}, user: {ext: {consent: CTCF}}, regs.gpp_sid: [2, 6]}}]

- name: GPP does not replace the older fields, and a section that does not apply is not copied
  file: "openrtb: {version: 2.6}"
  request: {imp: [*banner], regs: {gpp: DBACNYA~CTCF~1YNN, gpp_sid: [7]}, user: {consent: OWN}}
  calls: [{at: {regs.gdpr: 0, regs.us_privacy: null, user.consent: OWN}}]

- name: a bidder that reads GPP gets it alone
  file: "openrtb: {gpp-supported: true}"
  request: *gpp
  calls: [{at: {regs.ext: null, user: null}}]

- name: set converts to the field's type, and keeps the type inside an ext
  file: |
    params: {id: integer, floor: string, cats: array}
    request:
      - set: {imp.tagid: $param.id, imp.bidfloor: $param.floor, imp.banner.w: $param.id, request.bcat: $param.cats}
      - set: {imp.ext: {n: $param.id, s: "${param.id}", f: {number: $param.floor}, l: [$param.id, x], money: "$$5 or 6$"}}
      - set: {place.publisher.id: $param.id, request.user.ext.a.b: true, request.cur: USD}
  request: {imp: [{id: "1", banner: {}, ext: {bidder: {id: 7, floor: "1.5", cats: [1, b]}}}]}
  calls:
    - at:
        imp.0: {id: "1", tagid: "7", bidfloor: 1.5, banner: {w: 7}, ext: {n: 7, s: "7", f: 1.5, l: [7, x], money: $5 or 6$}}
        bcat: ["1", b]
        cur: [USD]
        site.publisher.id: "7"
        user: {ext: {a: {b: true}}}

- name: what is empty is not written, but a literal or a present value is
  file: |
    params: {zero: integer, blank: string, none: string, list: array, no: boolean}
    request:
      - set: {imp.tagid: $param.blank, imp.secure: 0}
      - set:
          imp.ext:
            a: $param.zero
            b: $param.none
            c: $param.list
            d: "x${param.blank}"
            no: $param.no
            zero: {present: $param.zero}
            gone: {present: $param.none}
            last: {first: [$param.none, $param.blank, ""]}
            text: {number: $imp.tagid}
  request: {imp: [{id: "1", tagid: own, banner: {}, ext: {bidder: {zero: 0.0, blank: "", list: [], "no": false}}}]}
  calls: [{at: {imp.0.tagid: own, imp.0.secure: 0, imp.0.ext: {"no": false, zero: 0, last: ""}}}]

- name: a value that does not fit costs its imp, and the error names the param
  file: |
    params: {floor: string}
    request: [{set: {imp.bidfloor: $param.floor}}]
  request: {imp: [{id: bad, banner: {}, ext: {bidder: {floor: NaN}}}, *banner]}
  calls: [{at: {imp.0.id: "1", imp.1: null}}]
  errors: ['imp "bad": imp.bidfloor, taken from $param.floor, must be a number']

- name: a write makes no site, app or media type
  file: "request: [{set: {imp.video.ext.x: 1, imp.banner.format.5.w: 1, imp.banner.format.1.w: 9}}, {set: {request.app.id: a, place.bundle: b}}]"
  request: {imp: [*banner]}
  calls: [{at: {imp.0.video: null, app: null, imp.0.banner.format: [{w: 300, h: 250}, {w: 9, h: 50}]}}]

- name: place is the app or the dooh too
  file: "request: [{set: {place.id: p, place.ext.from: $place.name}}]"
  request: {dooh: {name: hall}, imp: [*banner]}
  calls: [{at: {dooh: {id: p, name: hall, ext: {from: hall}}, site: null}}]

- name: fill, drop, append and merge
  file: |
    params: {id: integer, more: object}
    request:
      - fill: {imp.tagid: $param.id, imp.displaymanager: ours}
      - merge: {imp.ext.data: $param.more, request.device: {ua: agent}}
      - append: {request.badv: [b.example, c.example], request.ext.list: $param.id}
      - drop: [imp.ext.bidder, request.user.ext.only.key, request.tmax, request.regs.ext.absent]
  request:
    imp: [{id: "1", displaymanager: theirs, banner: {}, ext: {bidder: {id: 7, more: {a: 2, b: 2}}, data: {a: 1, c: 1}}}]
    badv: [a.example]
    tmax: 500
    device: {os: android}
    user: {id: u, ext: {only: {key: 1}}}
  calls:
    - at:
        imp.0: {id: "1", tagid: "7", displaymanager: theirs, banner: {}, ext: {data: {a: 2, b: 2, c: 1}}}
        badv: [a.example, b.example, c.example]
        ext.list: [7]
        device: {ua: agent, os: android}
        user: {id: u}
        tmax: null
        regs: null

- name: outside an imp, a param is the first imp's that has it, unless the edit is per imp
  file: |
    params: {id: {type: integer, also: [old_id]}}
    request:
      - set: {request.ext.first: $param.id}
      - {set: {request.ext.last: $param.id}, append: {request.ext.all: $param.id}, per: imp}
  request: {imp: [*both, *banner, {id: o, banner: {}, ext: {bidder: {id: 0, old_id: 9}}}]}
  calls: [{at: {ext: {first: 7, last: 9, all: [7, 9]}}}]

- name: params follow an imp whose id is changed
  file: |
    params: {id: integer}
    request: [{set: {imp.id: "x${imp.id}", imp.ext: {}}}, {set: {imp.tagid: $param.id}}]
  request: {imp: [*banner, *video]}
  calls: [{at: {imp.0.id: x1, imp.0.tagid: "7", imp.1.tagid: "8"}}]

- name: conditions
  file: |
    params: {id: integer}
    request:
      - {set: {imp.ext.has: 1}, when: imp.video}
      - {set: {imp.ext.is: 1}, when: {param.id: ["7", 9]}}
      - {set: {imp.ext.missing: 1}, when: {imp.secure: null}}
      - {set: {imp.ext.all: 1}, when: [imp.banner, imp.video]}
      - {set: {imp.ext.any: 1}, when: {any: [imp.native, imp.video]}}
      - {set: {imp.ext.positive: 1}, when: {positive: param.id}, unless: imp.video}
      - drop: [imp.ext.bidder]
  request: {imp: [*banner, {id: v, secure: 0, video: {}, ext: {bidder: {id: -1}}}]}
  calls: [{at: {imp.0.ext: {is: 1, missing: 1, positive: 1}, imp.1.ext: {has: 1, any: 1}}}]

- name: a guard is asked once for all of an edit's writes
  file: "request: [{set: {imp.bidfloor: 2, imp.bidfloorcur: EUR}, unless: imp.bidfloor}]"
  request: {imp: [*banner]}
  calls: [{at: {imp.0.bidfloor: 2, imp.0.bidfloorcur: EUR}}]

- name: require leaves out an imp
  file: "request: [{require: imp.video.mimes}]"
  request: {imp: [*banner, *video]}
  calls: [{at: {imp.0.id: v, imp.1: null}}]
  errors: ['imp "1": imp.video.mimes is required']

- name: require leaves out the call
  file: "request: [{require: {request.at: [1, 2]}}]"
  request: {imp: [*banner]}
  errors: [request.at must be 1 or 2]

- name: floor_currency
  file: "request: [{floor_currency: USD}]"
  request:
    imp:
      - {id: eur, banner: {}, bidfloor: 2, bidfloorcur: EUR}
      - {id: jpy, banner: {}, bidfloor: 2, bidfloorcur: JPY}
      - {id: none, banner: {}, bidfloorcur: JPY}
  calls: [{at: {imp.0.bidfloor: 4, imp.0.bidfloorcur: USD, imp.1.id: none, imp.1.bidfloorcur: JPY}}]
  errors: ['imp "jpy": there is no rate']

- name: banner_size fill
  file: "request: [{banner_size: fill}]"
  request: &sizes {imp: [*banner, {id: s, banner: {w: 1, h: 2, format: [{w: 3, h: 4}]}}, *video]}
  calls: [{at: {imp.0.banner.w: 300, imp.0.banner.h: 250, imp.0.banner.format.0.w: 300, imp.1.banner.w: 1}}]

- name: banner_size set
  file: "request: [{banner_size: set}]"
  request: *sizes
  calls: [{at: {imp.1.banner.w: 3, imp.1.banner.h: 4}}]

- name: banner_size take
  file: "request: [{banner_size: take}]"
  request: *sizes
  calls: [{at: {imp.0.banner: {w: 300, h: 250, format: [{w: 320, h: 50}]}, imp.1.banner.format.0.w: 3}}]

- name: native both ways, and paths into its JSON
  file: |
    request: [{set: {imp.native.ver: $imp.native.request.ver}}, {native: wrap}]
    response: [{native: unwrap}]
  request: {imp: [{id: n, native: {request: '{"ver":"1.2"}'}}, {id: w, native: {request: '{"native":{}}'}}, *banner]}
  calls: [{at: {imp.0.native: {ver: "1.2", request: '{"native":{"ver":"1.2"}}'}, imp.1.native.request: '{"native":{}}'}}]
  answer: {seatbid: [{bid: [{impid: n, adm: '{"native":{"a":1}}'}, {impid: "1", adm: <p>}, {id: x, impid: w, adm: <p>}]}]}
  bids: [{adm: '{"a":1}'}, {adm: <p>}]
  errors: ['bid "x": bid.adm is not a JSON object']

- name: split by imp edits each part by itself
  file: |
    params: {id: integer}
    split: imp
    query: {id: $param.id}
    request: [{set: {place.id: $param.id}}]
  request: {imp: [*banner, *video, *both]}
  calls:
    - {url: "https://rtb.example.com/bid?id=7", at: {site.id: "7", imp.1: null}}
    - {url: "https://rtb.example.com/bid?id=8", at: {site.id: "8", imp.0.id: v}}
    - {url: "https://rtb.example.com/bid", at: {site.id: null}}

- name: split by format, where a bid has the type of its call
  file: "split: format"
  request: {imp: [*both]}
  calls: [{at: {imp.0.banner.w: 1, imp.0.video: null}}, {at: {imp.0.banner: null, imp.0.id: bv}}]
  answer: {seatbid: [{bid: [{impid: bv}]}]}
  bids: [{type: banner}, {type: video}]

- name: split by a value and by count
  file: "split: {by: $imp.tagid, max: 2}"
  request: {imp: [{id: a, tagid: x, banner: {}}, {id: b, banner: {}}, {id: c, tagid: x, banner: {}}, {id: d, tagid: x, banner: {}}]}
  calls: [{at: {imp.0.id: a, imp.1.id: c, imp.2: null}}, {at: {imp.0.id: d}}, {at: {imp.0.id: b}}]

- name: macros, path and query
  file: |
    endpoint: "https://{{.Host}}.example.com/{Prefix}bid/{{ .ID }}/?k={{.ID}}&none={{.None}}"
    params: {id: string, region: string, steps: string, tags: array}
    macros:
      Host: {lookup: $param.region, in: {EU: eu.rtb}, else: rtb}
      ID: $param.id
      None: $imp.tagid
      "{Prefix}": {path: "${param.region}/"}
    path: $param.steps
    query: {tag: $param.tags, v: $server.version, absent: $imp.tagid, via: $entry_point}
  request: {imp: [{id: "1", banner: {}, ext: {bidder: {id: a b, region: EU, steps: /x/y, tags: [p, 2]}}}]}
  calls: [{url: "https://eu.rtb.example.com/EU/bid/a%20b/x/y?k=a+b&none=&tag=p&tag=2&v=1.2.3&via=auction"}]

- name: the first alternate that holds and has a URL is used
  file: |
    extra_info: '{"video": "https://video.example.com/v"}'
    split: imp
    alternate:
      - {when: imp.video, endpoint: $host.extra_info.absent}
      - {when: imp.video, endpoint: $host.extra_info.video}
      - {when: imp.video, endpoint: "https://never.example.com"}
  request: {imp: [*banner, *video]}
  calls: [{url: https://rtb.example.com/bid}, {url: https://video.example.com/v}]

- name: headers
  file: |
    headers:
      content-type: text/plain
      X-Forwarded-For: [$request.device.ipv6, $request.device.ip, $request.device.ifa]
      DNT: {present: $request.device.dnt}
      Cookie: id=${request.user.buyeruid}
      X-Code: {value: $host.code, when: imp.banner}
  request: {imp: [*banner], device: {ip: 203.0.113.7, ipv6: "2001:db8::1", dnt: 0}}
  calls: [{headers: {Content-Type: text/plain, X-Forwarded-For: "2001:db8::1, 203.0.113.7", DNT: "0", Cookie: "", X-Code: acme}}]

- name: a request's text stays inside its cookie
  file: |
    headers: {cookie: ["id=${request.user.buyeruid}", "absent=${request.user.id}", "v=1; w=2", "k=${request.user.keywords}"]}
  request: {imp: [*banner], user: {buyeruid: "u; admin=1", keywords: "\"a\",\\\r\né+/%3D="}}
  calls: [{headers: {Cookie: "id=u%3B%20admin=1; v=1; w=2; k=%22a%22%2C%5C%0D%0A%C3%A9+/%3D="}}]

- name: the default bid types, currency and meta
  request: {imp: [*banner, *both]}
  calls: [{}]
  answer:
    seatbid:
      - seat: buyer
        bid:
          - {impid: bv, mtype: 2}
          - {impid: bv, ext: {prebid: {type: banner, meta: {brandId: 5}}}}
          - {impid: "1"}
          - {id: x, impid: bv}
  bids: [{type: video, currency: USD, seat: ""}, {type: banner, meta: {brandId: 5}}, {type: banner, meta: null}]
  errors: ['bid "x": its media type cannot be told']

- name: a source that gives a type which the bidder lacks is passed over
  file: |
    capabilities: {site: {mediaTypes: [banner, video]}}
    bid_type: [mtype, {lookup: $bid.ext.kind, in: {2: video}}, {imp: [video]}, banner]
  request: {imp: [*banner, *both]}
  calls: [{}]
  answer: {cur: EUR, seatbid: [{bid: [{impid: "1", mtype: 4, ext: {kind: 2}}, {impid: bv}, {impid: other}]}]}
  bids: [{type: video, currency: EUR}, {type: video}, {type: banner}]

- name: response edits
  file: |
    params: {id: integer}
    response:
      - require: bid.adm
      - price_macro: [adm, nurl]
      - set: {response.cur: EUR, bid.seat: $seatbid.seat, bid.crid: $param.id, bid.w: $imp.banner.format.0.w, bid.cid: $response.bidid}
      - set: {bid.meta.networkId: {number: $bid.ext.dsp}, bid.dealpriority: $bid.ext.priority, bid.video.duration: $bid.dur}
      - {set: {bid.type: native}, when: {bid.type: banner}}
  request: {imp: [*banner]}
  calls: [{}]
  answer:
    bidid: all
    seatbid:
      - seat: other
        bid:
          - {id: x, impid: "1"}
          - {impid: "1", price: 1.25, dur: 15, adm: '"${AUCTION_PRICE}"', nurl: "n${AUCTION_PRICE}", burl: "b${AUCTION_PRICE}", ext: {dsp: "3", priority: 4}}
  bids:
    - {adm: '"1.25"', nurl: n1.25, burl: "b${AUCTION_PRICE}", currency: EUR, seat: other, crid: "7", w: 300, cid: all,
       meta: {networkId: 3}, dealpriority: 4, video.duration: 15, type: native}
  errors: ['bid "x": bid.adm is required']

- name: 204 is no bid
  request: {imp: [*banner]}
  calls: [{}]
  status: 204

- name: bids under another status are not used
  request: {imp: [*banner]}
  calls: [{}]
  status: 201
  answer: {seatbid: [{bid: [{impid: "1"}]}]}
  errors: [status 201]

- name: an answer of the wrong shape is an error that names the field
  request: {imp: [*banner]}
  calls: [{}]
  answer: {seatbid: [{bid: [{price: high}]}]}
  errors: [price]

- name: openx calls once for banners and once for each video
  bidder: openx
  request:
    imp:
      - {id: b, banner: {}, ext: {bidder: {unit: 1, delDomain: a.example.com, customFloor: "0.5"}, gpid: g}}
      - {id: v, rwdd: 1, video: {ext: {a: 1}}, ext: {bidder: {unit: "2", platform: p, customParams: {k: v}}}}
      - {id: n, native: {}, ext: {bidder: {unit: 3, delDomain: b.example.com}}}
  calls:
    - at: {imp.0: {id: b, banner: {}, tagid: "1", bidfloor: 0.5, ext: {gpid: g}}, imp.1.ext: null, ext: {bc: hb_pbs_1.0.0, delDomain: b.example.com}}
    - at: {imp.0.video.ext: {rewarded: 1}, imp.0.ext: {customParams: {k: v}}, ext.platform: p}

- name: sovrn's hook decodes the creative
  bidder: sovrn
  request: {imp: [{id: "1", banner: {}, ext: {bidder: {tagId: t}}}], user: {buyeruid: u}}
  calls: [{headers: {Cookie: ljt_reader=u}, at: {imp.0.tagid: t}}]
  answer: {seatbid: [{bid: [{impid: "1", adm: "%3Cp%3Ea+b"}, {id: x, impid: "1", adm: "%zz"}]}]}
  bids: [{adm: <p>a b, type: banner}]
  errors: [not URL-encoded]
