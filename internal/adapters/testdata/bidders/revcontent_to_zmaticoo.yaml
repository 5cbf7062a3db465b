# Cases for built-in bidders, in the form of words.yaml.

- name: each route is a call, and one without a region is refused
  bidder: rtbstack
  request:
    imp:
      - {id: a, banner: &size {w: 300, h: 250}, ext: {bidder: {tagId: t, customParams: {}, route: "https://SG-adx-admixer.other.example/?client=c%26d&endpoint=2&ssp=3"}}}
      - {id: b, banner: *size, ext: {bidder: {tagId: t, route: "https://rtb.example/?client=1&endpoint=2&ssp=3"}}}
  calls:
    - url: "https://sg-adx-admixer.rtb-stack.com/pbs?ssp=3&endpoint=2&client=c%26d"
      at: {site.domain: news.example, imp.0.tagid: t, imp.0.ext: {}}
  errors: [must name a region]

- name: a VAST URL is wrapped, and only debugging is left of ext
  bidder: scalibur
  request:
    ext: {prebid: {debug: true}}
    imp: [{id: a, video: &video {mimes: [video/mp4]}, ext: {bidder: {placementId: p, bidfloor: 2}}}]
  calls: [{at: {ext: {isDebug: 1}, imp.0.video.w: 640, imp.0.ext: {placementId: p, bidfloor: 2, bidfloorcur: USD}}}]
  answer: {seatbid: [{bid: [{id: "1", impid: a, price: 1, ext: {vastUrl: "https://v.example/"}}]}]}
  bids: [{adm: '<VAST version="3.0"><Ad><Wrapper><VASTAdTagURI><![CDATA[https://v.example/]]></VASTAdTagURI></Wrapper></Ad></VAST>'}]

- name: the last imp names the account, and euros are allowed
  bidder: seedingAlliance
  request:
    cur: [USD]
    imp:
      - {id: a, banner: *size, ext: {bidder: {adUnitId: u, accountId: first}}}
      - {id: b, banner: *size, ext: {bidder: {adUnitId: v, seatId: last}}}
  calls: [{url: "https://b.nativendo.de/cds/rtb/bid?ssp=last", at: {cur: [USD, EUR], imp.1.tagid: v}}]

- name: the device comes from the user agent, and a long minimum becomes the maximum
  bidder: silverpush
  request:
    device: {ua: "Mozilla/5.0 (Linux; Smart TV)"}
    user: {ext: {other: 1, data: {eids: [{source: ids.example, uids: [{id: u}]}]}}}
    imp: [{id: a, video: {mimes: [video/mp4], api: [2], protocols: [3], minduration: 200}, ext: {bidder: {publisherId: p}}}]
  calls:
    - at: {device.os: Linux, device.devicetype: 3, user.ext.other: null, user.ext.eids.0.source: ids.example,
        imp.0.bidfloor: 0.1, imp.0.video.maxduration: 200, imp.0.video.minduration: null}

- name: each format is a call, and the answer's headers give the type and the lifetime
  bidder: smaato
  request:
    user: {ext: {data: {yob: 1990}}}
    imp: [{id: a, banner: *size, video: *video, ext: {bidder: {publisherId: p, adspaceId: s}}}]
  calls: [{at: {imp.0.tagid: s, imp.0.video: null, user: {yob: 1990, ext: {}}}}, {at: {imp.0.banner: null}}]
  answer_headers: {X-Smt-Adtype: [Img], X-Smt-Expires: ["1"]}
  answer: {seatbid: [{bid: [{id: "1", impid: a, price: 1, adm: ad, ext: {curls: ["https://c.example/'"]}}]}]}
  bids:
    - adm: |-
        <div style="cursor:pointer" onclick="fetch(decodeURIComponent('https%3A%2F%2Fc.example%2F%27'.replace(/\+/g, ' ')), {cache: 'no-cache'});">ad</div>
    - {type: banner, exp: null}

- name: an app without a bundle is unknown
  bidder: sparteo
  request: {app: {domain: "https://WWW.Games.example:8443/x"}, imp: [{id: a, banner: *size, ext: {bidder: {networkId: n1}}}]}
  calls:
    - url: "https://bid.sparteo.com/s2s-auction?network_id=n1&app_domain=games.example&bundle=unknown"
      at: {imp.0.ext: {sparteo: {params: {networkId: n1}}}, app.publisher.ext.params.networkId: n1}
  warnings: [app.bundle]

- name: native and display go apart, under the last imp's publisher
  bidder: taboola
  request:
    imp:
      - {id: a, banner: *size, ext: {bidder: {publisherId: one, tagId: t, position: 1, bidfloor: 2}}}
      - {id: b, native: {request: "{}"}, ext: {bidder: {publisherId: two, tagid: u, pageType: home}}}
      - {id: c, banner: *size, ext: {bidder: {publisherId: two, tagId: v, position: 3}}}
  calls:
    - {at: {imp.0.tagid: u, imp.0.bidfloor: 2, ext.pageType: home}}
    - {at: {imp.0.banner.pos: 1, imp.1.banner.pos: 3, site.name: two, ext.pageType: home}}

- name: a new endpoint has its own host
  bidder: tappx
  request: {test: 1, imp: [{id: a, banner: *size, ext: {bidder: {tappxkey: k, endpoint: vz123test}}}]}
  calls: [{url: "http://vz123test.pub.tappx.com/rtb/?tappxkey=k&type_cnn=prebid&v=1.6"}]

- name: any other endpoint is a step of the path
  bidder: tappx
  request: {test: 1, imp: [{id: a, banner: *size, ext: {bidder: {tappxkey: k, endpoint: zz12ps}}}]}
  calls: [{url: "http://ssp.api.tappx.com/rtb/v2/zz12ps?tappxkey=k&type_cnn=prebid&v=1.6"}]

- name: an imp of another account is left out
  bidder: teal
  request:
    imp:
      - {id: a, banner: *size, ext: {bidder: {account: " "}}}
      - {id: b, banner: *size, ext: {bidder: {account: one, placement: top}}}
      - {id: c, banner: *size, ext: {bidder: {account: two}}}
  calls: [{at: {site.publisher.id: one, imp.0.ext.prebid.storedrequest.id: top, imp.1: null}}]
  errors: [is blank, differs]

- name: GPP leaves regs.ext unless it has the wrong type
  bidder: yahooAds
  request: {regs: {ext: {gpp: DBAA, gpp_sid: "6"}}, imp: [{id: a, banner: *size, ext: {bidder: {dcn: d, pos: p}}}]}
  calls: [{at: {regs: {gpp: DBAA, ext: {gpp_sid: "6"}}, site.id: d}}]

- name: the zone is part of the host, and a native request is wrapped with sorted keys
  bidder: yeahmobi
  request: {app: {}, imp: [{id: a, native: {request: '{"ver": "1.2", "assets": [{"title": {}, "id": 1}]}'}, ext: {bidder: {pubId: p, zoneId: sin}}}]}
  calls:
    - url: https://gw-sin-bid.yeahtargeter.com/prebid/bid
      at: {imp.0.native.request: '{"native":{"assets":[{"id":1,"title":{}}],"ver":"1.2"}}'}

- name: an offer in cents goes to its slot's imp
  bidder: yieldlab
  request:
    imp:
      - {id: a, banner: *size, ext: {bidder: {adslotId: "11", supplyId: "5"}}}
      - {id: b, video: *video, ext: {bidder: {adslotId: "12", supplyId: "5"}}}
  calls: [{headers: {Referer: "https://news.example/"}}]
  answer: [{id: 12, price: 250, adsize: 640x360, pid: 7, advertiser: shop.example, dsa: {paid: Shop, other: 1}}]
  bids: [{id: "12", impid: b, type: video, price: 2.5, currency: EUR, w: 640, dealid: "7", ext: {dsa: {paid: Shop}}}]

- name: a user's id cannot add a cookie
  bidder: yieldlab
  request: {user: {buyeruid: "u;admin=1"}, imp: [{id: a, banner: *size, ext: {bidder: {adslotId: "11", supplyId: "5"}}}]}
  calls: [{headers: {Cookie: id=u%3Badmin=1}}]

- name: only a host in the bidder's domain is called
  bidder: zeroclickfraud
  request:
    imp:
      - {id: a, banner: *size, ext: {bidder: {host: q.0cf.io, sourceId: 9}}}
      - {id: b, banner: *size, ext: {bidder: {host: other.example, sourceId: 9}}}
  calls: [{url: "http://q.0cf.io/openrtb2?sid=9"}]
  errors: [host name]
