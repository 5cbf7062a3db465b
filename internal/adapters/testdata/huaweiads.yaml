# Cases for huaweiads, in the form of words.yaml. The host renames bundles that start with com.old.

- name: the mobile network picks the site, and a rewarded video gets an end card
  request:
    app: {bundle: com.old.game}
    device: {ifa: ifa, dnt: 1, mccmnc: 262-01}
    imp: [{id: a, video: {w: 640, h: 360}, ext: {bidder: &params {publisherid: p, signkey: s, keyid: k, slotid: slot, adtype: Rewarded}}}]
  calls:
    - url: https://adx-dre.op.hicloud.com/ppsadx/getResult
      at:
        app: {pkgname: com.new, lang: en, country: DE}
        multislot: [{slotid: slot, adtype: 7, test: 0, w: 640, h: 360}]
        network: {type: 0, carrier: 99, cellInfo: [{mcc: "262", mnc: "01"}]}
        device.gaidTrackingEnabled: "0"
  answer:
    multiad:
      - slotid: slot
        adtype: 7
        retcode30: 200
        content:
          - contentid: c
            price: 2
            metaData: {title: a%20b, clickUrl: go, icon: [{url: icon}], videoInfo: {videoDownloadUrl: film, videoDuration: 6500}}
            monitor: [{eventType: userclose, url: [shut]}, {eventType: win, url: [won]}]
  bids:
    - type: video
      currency: CNY
      nurl: won
      adm: "<?xml version=\"1.0\" encoding=\"UTF-8\"?><VAST version=\"3.0\"><Ad id=\"c\"><InLine><AdSystem>HuaweiAds</AdSystem>\
        <AdTitle>a b</AdTitle><Creatives><Creative adId=\"c\" id=\"c\"><Linear><Duration>00:00:06.500</Duration><TrackingEvents>\
        <Tracking event=\"skip\"><![CDATA[shut]]></Tracking><Tracking event=\"closeLinear\"><![CDATA[shut]]></Tracking></TrackingEvents>\
        <VideoClicks><ClickThrough><![CDATA[go]]></ClickThrough></VideoClicks><MediaFiles><MediaFile delivery=\"progressive\" \
        type=\"video/mp4\" width=\"640\" height=\"360\" scalable=\"true\" maintainAspectRatio=\"true\"> <![CDATA[film]]></MediaFile>\
        </MediaFiles></Linear></Creative><Creative adId=\"c\" id=\"c\"><CompanionAds><Companion width=\"640\" height=\"360\">\
        <StaticResource creativeType=\"image/png\"><![CDATA[icon]]></StaticResource><CompanionClickThrough><![CDATA[go]]>\
        </CompanionClickThrough></Companion></CompanionAds></Creative></Creatives></InLine></Ad></VAST>"

- name: a native image asks for the stock sizes above its least
  request:
    app: {bundle: com.other}
    user: {geo: {country: MEX}, ext: {data: {oaid: [oaid], clientTime: ["2026-01-02 03:04:05.006+0800"]}}}
    imp:
      - id: a
        native: {request: '{"assets":[{"id":1,"img":{"type":3,"wmin":1000,"hmin":1000}},{"id":2,"data":{"type":12}}]}'}
        ext: {bidder: {<<: *params, adtype: native}}
  calls:
    - url: https://adx-dra.op.hicloud.com/ppsadx/getResult
      at:
        app: {pkgname: com.other, lang: en, country: MX}
        device.clientTime: 2026-01-02 03:04:05.006+0800
        multislot.0.format: [{w: 1080, h: 1620}, {w: 1080, h: 1920}]
  answer:
    multiad:
      - slotid: slot
        adtype: 3
        retcode30: 200
        content: [{price: 1, cur: USD, interactiontype: 3, metaData: {intent: "app%3A1", cta: Get, imageInfo: [{url: pic, width: 4, height: 5}]}}]
  bids:
    - type: native
      currency: USD
      w: 4
      adm: '{"ver":"1.1","assets":[{"id":1,"img":{"type":3,"url":"pic","w":4,"h":5}},{"id":2,"data":{"type":12,"value":"Get"}}],"link":{"url":"app:1"}}'

- name: a device needs an id
  request: {app: {bundle: b}, imp: [{id: a, video: {}, ext: {bidder: *params}}]}
  errors: [device.ifa]

- name: the adtype must suit the imp
  request: {app: {bundle: b}, device: {ifa: ifa}, imp: [{id: a, banner: {}, ext: {bidder: *params}}]}
  errors: [param.adtype]
