# Cases for the bidders whose files read a field that OpenRTB 2.6 moved. Each runs as 2.5 and as 2.6.
- name: nothing is sent under the GDPR
  bidder: unicorn
  request: {app: {}, regs: {gdpr: 1}, imp: &unicorn [{id: a, banner: &size {w: 300, h: 250}, ext: {bidder: {accountId: 1, placementId: p}}}]}
  errors: [gdpr must be 0]

- name: nothing is sent with a US privacy string
  bidder: unicorn
  request: {app: {}, regs: {us_privacy: 1YNN}, imp: *unicorn}
  errors: [us_privacy must be absent]

- name: a request outside the GDPR is sent
  bidder: unicorn
  request: {app: {}, regs: {gdpr: 0}, imp: *unicorn}
  calls: [{at: {imp.0.tagid: p}}]

- name: extended ids are enough to know the user by
  bidder: dmx
  request:
    user: {eids: [{source: ids.example, uids: [{id: e}]}]}
    imp: [{id: a, banner: {format: [*size]}, ext: {bidder: {memberid: m, tagid: t}}}]
  calls: [{at: {imp.0.tagid: t}}]

- name: only a rewarded video is marked
  bidder: algorix
  request:
    imp:
      - {id: a, rwdd: 1, video: &video {mimes: [video/mp4]}, ext: {bidder: {sid: s, token: t}}}
      - {id: b, video: *video, ext: {bidder: {sid: s, token: t}}}
  calls: [{at: {imp.0.video.ext.rewarded: 1, imp.1.video.ext: null}}]

- name: only a rewarded imp is marked
  bidder: improvedigital
  request:
    imp:
      - {id: a, rwdd: 1, video: *video, ext: {bidder: {placementId: 1}}}
      - {id: b, video: *video, ext: {bidder: {placementId: 1}}}
  calls: [{at: {imp.0.ext.is_rewarded_inventory: true}}, {at: {imp.0.ext.is_rewarded_inventory: null}}]

- name: only a rewarded video is marked
  bidder: openx
  request:
    imp:
      - {id: a, rwdd: 1, video: *video, ext: {bidder: {unit: "1", platform: p}}}
      - {id: b, video: {ext: {rewarded: 1}}, ext: {bidder: {unit: "1", platform: p}}}
  calls: [{at: {imp.0.video.ext.rewarded: 1, imp.0.ext: null}}, {at: {imp.0.video.ext: null}}]

- name: the consent string takes the place of the user's other data in ext
  bidder: mobkoi
  request: {user: {consent: TCF, ext: {other: 1}}, imp: [{id: a, banner: *size, ext: {bidder: {placementId: p}}}]}
  calls: [{at: {user.ext: {consent: TCF}}}]

- name: a request that says whether the GDPR applies goes to Europe with its signals
  bidder: adnuntius
  request: {regs: {gdpr: 0}, user: {consent: TCF}, imp: [{id: a, banner: *size, ext: {bidder: {auId: "1"}}}]}
  calls: [{url_has: "https://europe.delivery.adnuntius.com/i?format=prebidServer&gdpr=0&consentString=TCF&"}]

- name: the signals are in the query
  bidder: yieldlab
  request: {regs: {gdpr: 0}, user: {consent: TCF}, imp: [{id: a, banner: *size, ext: {bidder: {adslotId: "1", supplyId: "5"}}}]}
  calls: [{url_has: "&gdpr=0&gdpr_consent=TCF"}]

- name: only a rewarded video is marked
  bidder: rubicon
  request:
    imp:
      - {id: a, rwdd: 1, video: *video, ext: &rubicon {bidder: {accountId: 1, siteId: 2, zoneId: 3}}}
      - {id: b, video: *video, ext: *rubicon}
  calls: [{at: {imp.0.video.ext.videotype: rewarded, imp.0.rwdd: null}}, {at: {imp.0.video.ext.videotype: null}}]
