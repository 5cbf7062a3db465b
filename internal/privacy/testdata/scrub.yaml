- name: user data
  deny: [transmitUfpd]
  request: {user: {id: u, consent: c, geo: {country: DEU}, eids: [{source: a}], ext: {data: 1, prebid: {buyeruids: {}}, other: 1}}}
  want: {user: {consent: c, eids: [{source: a}], ext: {other: 1}}}
- name: keys that are repeated, escaped or in another case
  deny: [transmitUfpd, transmitEids, transmitTid]
  text: >-
    {"user": {"ext": {"data": 1, "data": 2, "DATA": 3, "d\u0061ta": 4, "Eids": 5, "\u0045IDS": 6, "eid\u017f": 7}},
     "imp": [{"id": "1"}, {"id": "2", "ext": {"tid": "a", "TID": "b", "\u0074id": "c", "gpid": "g"}}]}
  want: {user: {}, imp: [{id: "1"}, {id: "2", ext: {gpid: g}}]}
- name: an ext that is no object
  deny: [transmitUfpd]
  request: {user: {ext: [{data: 1}]}}
  want: {user: {}}
- name: a request with no user, device or source
  deny: [transmitUfpd, transmitEids, transmitPreciseGeo, transmitTid]
  request: {id: r}
  want: {id: r}
- name: position and address
  deny: [transmitPreciseGeo]
  request:
    device: {ip: 203.0.113.77, ipv6: "2001:db8:aaaa:bbcc:dddd::77", geo: {lat: -73.99, lon: -0.009, zip: z, region: NY}}
    user: {geo: {lat: 48.859, city: c}}
  want:
    device: {ip: 203.0.113.0, ipv6: "2001:db8:aaaa:bb00::", geo: {lat: -73.99, lon: 0, region: NY}}
    user: {geo: {lat: 48.85}}
- name: an address is masked by its own family, with the account's bits
  account: {privacy: {ipv4: {anon_keep_bits: 16}, ipv6: {anon_keep_bits: 32}, allowactivities: {transmitPreciseGeo: {default: false}}}}
  request: {device: {ip: "2001:db8:aaaa::1%eth0", ipv6: "::ffff:203.0.113.77"}}
  want: {device: {ip: "2001:db8::", ipv6: "::ffff:203.0.0.0"}}
- name: an address that does not parse
  deny: [transmitPreciseGeo]
  request: {device: {ip: "203.0.113.77:80", ipv6: home}}
  want: {device: {}}
- name: COPPA removes the position even when a control denies first
  deny: [transmitPreciseGeo]
  signals: {coppa: true}
  request: {device: {geo: {lat: 1.5, lon: 2.5, city: c, country: USA, region: CA, utcoffset: -480}}}
  want: {device: {geo: {country: USA, region: CA, utcoffset: -480}}}
- name: an invalid US privacy string is not passed on
  request: {regs: {us_privacy: 1yn, gpp: g, ext: {us_privacy: 1yn, gpc: "1"}}}
  want: {regs: {gpp: g, ext: {gpc: "1"}}}
- name: an app without purpose 1 loses only its device ids
  signals: {channel: app, tcf: {purposes: [4], vendors: [11]}}
  request: {user: {id: u}, device: {ifa: i, ua: ua}}
  want: {user: {id: u}, device: {ua: ua}}
- name: excepted sources stay without purpose 4
  account: {gdpr: {purpose4: {eid: {require_consent: true, exceptions: [B.example]}}}}
  signals: {tcf: {purposes: [2], vendors: [11]}}
  request: &eids {user: {eids: [{source: a.example}, {source: b.example}]}}
  want: {user: {eids: [{source: b.example}]}}
- name: but not after an opt-out
  account: {gdpr: {purpose4: {eid: {require_consent: true, exceptions: [b.example]}}}}
  signals: {us_privacy: 1YYN, tcf: {purposes: [2], vendors: [11]}}
  request: *eids
  want: {user: {}}
- name: excepted sources keep their test where purpose 4 is not enforced
  account: {gdpr: {purpose4: {enforce_purpose: false, enforce_vendors: false, eid: {require_consent: true, exceptions: [b.example]}}}}
  signals: {tcf: {}}
  request: *eids
  want: {user: {eids: [{source: a.example}]}}
- name: a tcfeuv2 rule keeps the excepted sources too
  account:
    gdpr: {purpose4: {eid: {require_consent: true, exceptions: [b.example]}}}
    privacy: {allowactivities: {transmitEids: {default: false, rules: [{privacyreg: [tcfeuv2]}]}}}
  signals: {tcf: {purposes: [2], vendors: [11]}}
  request: *eids
  want: {user: {eids: [{source: b.example}]}}
