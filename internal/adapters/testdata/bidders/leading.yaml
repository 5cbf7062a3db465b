# Cases for built-in bidders, in the form that ../words.yaml describes.

- bidder: appnexus
  name: params under their older names, keywords and the supply chain
  request:
    app: {ext: {prebid: {source: sdk, version: "3"}}}
    source: {schain: {complete: 1, ver: "1.0", nodes: []}}
    ext: {prebid: {targeting: {includebrandcategory: {}}}}
    imp:
      - id: "1"
        banner: &sizes {format: [{w: 300, h: 250}, {w: 728, h: 90}]}
        ext: {gpid: /1/top, bidder: {placementId: "77", reserve: 0.4, position: below, use_payment_rule: false, keywords: [{key: k, value: [a, b]}, {key: bare}]}}
      - {id: "2", banner: *sizes, ext: {bidder: {invCode: side, member: 12, keywords: {k: [c]}}}}
      - {id: "3", banner: *sizes, ext: {bidder: {placement_id: top}}}
  calls:
    - url: http://ib.adnxs.com/openrtb2?member_id=12
      at:
        imp.0.ext: {gpid: /1/top, appnexus: {placement_id: 77, use_pmt_rule: false, keywords: "k=a,k=b,bare"}}
        imp.0.bidfloor: 0.4
        imp.0.banner.pos: 3
        imp.0.banner.w: 300
        imp.0.displaymanagerver: sdk-3
        imp.1.tagid: side
        imp.1.ext: {appnexus: {keywords: k=c}}
        ext.appnexus: {hb_source: 5, include_brand_category: true, brand_category_uniqueness: true}
        ext.schain.ver: "1.0"
        source.ext: null
  answer:
    seatbid:
      - bid:
          - {id: a, impid: "1", price: 1, ext: {appnexus: {bid_ad_type: 1, brand_category_id: 4, deal_priority: 6, creative_info: {video: {duration: 15}}}}}
          - {id: b, impid: "1", price: 1, ext: {appnexus: {bid_ad_type: 2}}}
  bids: [{type: video, cat: [IAB2-3], dealpriority: 6, video.duration: 15}]
  errors: ['"placement_id" must be a whole number', media type]

- bidder: appnexus
  name: imps of two members make no call
  request:
    imp:
      - {id: "1", banner: *sizes, ext: {bidder: {inv_code: a, member: 1}}}
      - {id: "2", banner: *sizes, ext: {bidder: {inv_code: a, member: "2"}}}
  errors: [must be the same]

- bidder: grid
  name: keywords from four places, and native objects both ways
  request:
    user: {keywords: "cats,,dogs"}
    ext: {keywords: {other: 1, site: {acme: [{name: older, segments: [{name: s, value: v}]}], junk: 7}}}
    imp:
      - {id: "1", native: {ver: "1.2", request: '{"assets":[]}'}, ext: {bidder: {uid: 3, keywords: {site: {acme: [{name: newer, topic: [x, 1]}]}}}}}
      - {id: "2", banner: *sizes, ext: {tid: t, data: {adserver: {adslot: /1/top}}, bidder: {uid: 4}}}
  calls:
    - at:
        imp.0.native: {ver: "1.2", request_native: {assets: []}}
        imp.1.ext: {gpid: /1/top, data: {adserver: {name: "", adslot: /1/top}}, bidder: {uid: 4}}
        ext.keywords:
          other: 1
          site: {acme: [{name: newer, segments: [{name: topic, value: x}]}, {name: older, segments: [{name: s, value: v}]}]}
          user: {ortb2: [{name: keywords, segments: [{name: keywords, value: cats}, {name: keywords, value: dogs}]}]}
  answer: {seatbid: [{bid: [{id: a, impid: "2", price: 1, content_type: native, adm_native: {ver: "1"}, ext: {bidder: {grid: {demandSource: dsp}}}}]}]}
  bids: [{type: native, adm: '{"ver":"1"}', meta.networkName: dsp}]

- bidder: gumgum
  name: a slot is told the largest size
  request: {imp: [{id: "1", banner: *sizes, ext: {bidder: {pubId: 5, slot: 9}}}]}
  calls: [{at: {imp.0.banner.w: 300, imp.0.banner.ext: {si: 9, maxw: 728, maxh: 90}, site.publisher.id: "5"}}]

- bidder: improvedigital
  name: a classic line item is a deal
  request: {imp: [{id: "1", banner: *sizes, ext: {bidder: {placementId: 1, publisherId: 8}}}]}
  calls: [{url: "https://ad.360yield.com/8/pbs"}]
  answer:
    seatbid:
      - bid:
          - {id: a, impid: "1", price: 1, ext: {improvedigital: {line_item_id: 31, buying_type: classic}}}
          - {id: b, impid: "1", price: 1, ext: {improvedigital: {line_item_id: 32, buying_type: rtb}}}
  bids: [{dealid: "31"}, {dealid: null}]

- bidder: ix
  name: several site ids, and impression pixels for older renderers
  request:
    ext: {other: 1, ixdiag: {mfu: 2}, prebid: {channel: {name: web, version: "9"}}}
    imp:
      - {id: "1", banner: {w: 1, h: 2}, ext: {bidder: {siteId: b, sid: top}}}
      - {id: "2", native: {request: "{}"}, ext: {bidder: {siteID: a}}}
  calls:
    - at:
        imp.0.banner.format: [{w: 1, h: 2}]
        imp.0.ext.sid: top
        site.publisher: {}
        ext.other: null
        ext.ixdiag: {mfu: 2, multipleSiteIds: "a, b", pbjsv: "9", pbsp: go, pbsv: 1.2.3}
  answer: {seatbid: [{bid: [{id: a, impid: "2", price: 1, adm: '{"native":{"link":{"url":"l"},"eventtrackers":[{"event":1,"method":1,"url":"p"}]}}'}]}]}
  bids: [{adm: '{"native":{"link":{"url":"l"},"imptrackers":["p"],"eventtrackers":[{"event":1,"method":1,"url":"p"}]}}'}]

- bidder: ogury
  name: imps that name an ad unit crowd out those that do not
  request:
    imp:
      - {id: "1", banner: *sizes, ext: {bidder: {}}}
      - {id: "2", banner: *sizes, ext: {bidder: {assetKey: k, adUnitId: u}}}
  calls: [{at: {imp.0.tagid: "2", imp.0.ext: {assetKey: k, adUnitId: u}, imp.1: null}}]

- bidder: onetag
  name: imps of two publishers make no call
  request: {imp: [{id: "1", banner: *sizes, ext: {bidder: {pubId: a}}}, {id: "2", banner: *sizes, ext: {bidder: {pubId: b}}}]}
  errors: [must be the same]

- bidder: pubmatic
  name: slots, targeting, the wrapper and the marketplace
  request:
    ext:
      prebid:
        aliases: {pm2: pubmatic}
        bidderparams: {wrapper: {profile: 4}, acat: [" a "]}
        alternatebiddercodes: {enabled: true, bidders: {pubmatic: {enabled: true, allowedbiddercodes: [groupm]}}}
    imp:
      - {id: "0", banner: *sizes, ext: {bidder: {publisherId: "1", adSlot: top@wide}}}
      - id: "1"
        banner: *sizes
        bidfloor: 0.1
        ext:
          data: {adserver: {name: gam, adslot: /1/top}, n: 2, skipped: {}, tags: [" x", y]}
          bidder: {publisherId: " 56 ", adSlot: "top@320X50:1", kadfloor: "0.3", dctr: k=v, wrapper: {profile: 9, version: 2}, keywords: [{key: pmZoneID, value: [a, b]}]}
  calls:
    - at:
        imp.0.tagid: top
        imp.0.banner.w: 320
        imp.0.bidfloor: 0.3
        imp.0.ext: {pmZoneId: "a,b", dfp_ad_unit_code: /1/top, key_val: "k=v|n=2|tags=x,y"}
        site.publisher.id: "56"
        ext: {wrapper: {profile: 4, version: 2, biddercode: pm2}, acat: [a], marketplace: {allowedbidders: [pubmatic, groupm]}}
  answer: {seatbid: [{bid: [{id: a, impid: "1", price: 1, mtype: 1, cat: [IAB1, IAB2], ext: {marketplace: groupm, ibv: true, prebiddealpriority: 3}}]}]}
  bids: [{seat: groupm, cat: [IAB1], dealpriority: 3, type: banner, meta.mediaType: video}]
  errors: ['"adSlot" must be']

- bidder: rtbhouse
  name: a wrapped native creative must be an object
  request: {imp: [{id: "1", native: {request: "{}"}, ext: {bidder: {publisherId: p, bidfloor: 1}}}], cur: [EUR]}
  calls: [{at: {imp.0.bidfloor: 2, imp.0.bidfloorcur: USD, cur: [USD]}}]
  answer: {seatbid: [{bid: [{id: a, impid: "1", price: 1, mtype: 4, adm: '{"native":"text"}'}]}]}
  errors: [not a JSON object]

- bidder: rubicon
  name: each call has its own imp's ids and visitor data
  request:
    regs: {gdpr: 1, ext: {gpc: "1", other: 1}}
    user: {yob: 1990, consent: C, ext: {data: {likes: tea}}, data: [{segment: [{id: s}], ext: {segtax: 4}}]}
    ext: {prebid: {multibid: [{maxbids: 3}]}}
    imp:
      - id: "1"
        banner: *sizes
        video: {mimes: [video/mp4]}
        rwdd: 1
        ext:
          data: {pbadslot: top, Tag: upper, half: 0.5, flags: [true]}
          bidder: {accountId: "1", siteId: 2, zoneId: 3, bidonmultiformat: true, inventory: {tag: 7}, visitor: {age: 30}, video: {size_id: 201}}
      - {id: "2", native: {request: '{"eventtrackers":[],"plcmttype":1}'}, ext: {bidder: {accountId: 1, siteId: 5, zoneId: 6}}}
      - {id: "3", native: {request: "{}"}, ext: {bidder: {accountId: 1, siteId: 5, zoneId: 6}}}
  calls:
    - url: https://rtb.example.com/bid?tk_xint=t
      headers: {Authorization: Basic dTpw}
      at:
        imp.0.video: null
        imp.0.ext.maxbids: 3
        imp.0.ext.rp.target:
          {tag: ["7"], Tag: [upper], flags: ["true"], pbadslot: top, page: ["https://news.example/"], pbs_login: u, pbs_url: "https://pbs.example", pbs_version: 1.2.3}
        site.publisher: {ext: {rp: {account_id: 1}}}
        user.yob: null
        user.ext: {consent: C, rp: {target: {age: ["30"], likes: [tea], iab: [s]}}}
        regs: {ext: {gdpr: 1, gpc: "1"}}
        ext: null
    - at: {imp.0.banner: null, imp.0.video.ext: {videotype: rewarded, rp: {size_id: 201}}, site.ext.rp.site_id: 2, user.ext.rp.target.age: ["30"]}
    - at: {imp.0.native.request_native: {eventtrackers: [], plcmttype: 1}, site.ext.rp.site_id: 5, user.ext.rp.target.age: null}
  errors: [must have eventtrackers]

- bidder: rubicon
  name: bids get the buyer, and those with no price are left out
  request: {imp: [{id: "1", banner: *sizes, ext: {bidder: {accountId: 1, siteId: 2, zoneId: 3}}}]}
  calls: [{}]
  answer: {bidid: whole, seatbid: [{buyer: "44", seat: dsp, bid: [{id: "0", impid: "1", price: 1}, {id: b, impid: "1"}]}]}
  bids: [{id: whole, type: banner, adm: null, meta: {networkId: 44, seat: dsp}}]

- bidder: sharethrough
  name: an imp's blocks also hold for the imps after it
  request:
    bcat: [IAB1]
    imp:
      - {id: "1", banner: *sizes, ext: {bidder: {pkey: k}}}
      - {id: "2", banner: *sizes, ext: {bidder: {pkey: k, bcat: [IAB2]}}}
      - {id: "3", banner: *sizes, ext: {bidder: {pkey: k, badv: [no.example]}}}
  calls: [{at: {bcat: [IAB1]}}, {at: {bcat: [IAB1, IAB2], badv: null}}, {at: {bcat: [IAB1, IAB2], badv: [no.example]}}]

- bidder: smartadserver
  name: one guaranteed imp moves the whole call
  request:
    app: {bundle: b}
    imp:
      - {id: "1", banner: *sizes, ext: {bidder: {networkId: 1}}}
      - {id: "2", banner: *sizes, ext: {bidder: {networkId: 2, programmaticGuaranteed: true}}}
      - {id: "3", banner: *sizes, ext: {bidder: {networkId: 3, siteId: 4}}}
  calls:
    - url: https://prebid-global.smartadserver.com/ortb
      at: {imp.0.ext: {smartadserver: {networkId: 1, siteId: 0, pageId: 0, formatId: 0}}, site.publisher.id: "2"}
  errors: [all of siteId]

- bidder: vidazoo
  name: the connection id stays one step of the path
  request: {imp: [{id: "1", banner: *sizes, ext: {bidder: {cId: " a/b?c "}}}, {id: "2", banner: *sizes, ext: {bidder: {cId: ".."}}}]}
  calls: [{url: "https://prebidsrvr.cootlogix.com/openrtb/a%2Fb%3Fc"}]
  errors: [cannot be]

- bidder: yieldmo
  name: a floor with no rate goes as it is
  request: {imp: [{id: "1", banner: *sizes, bidfloor: 9, bidfloorcur: JPY, ext: {bidder: {placementId: p}}}]}
  calls: [{at: {imp.0.bidfloorcur: JPY}}]
  warnings: [no rate]

- bidder: triplelift
  name: a bid whose ext cannot be read is an error
  request: {imp: [{id: a, banner: {w: 300, h: 250}, ext: {bidder: {inventoryCode: top}}}]}
  calls: [{at: {imp.0.tagid: top}}]
  answer: {seatbid: [{bid: [{id: bad, impid: a, price: 1, ext: [7]}, {id: good, impid: a, price: 1, ext: {}}]}]}
  bids: [{id: good}]
  errors: [its ext is not an object]
