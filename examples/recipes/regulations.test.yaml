# What the regulations deny under an account with no settings. appnexus is vendor 32, and openx is vendor 69.
account: {}
tests:
  - name: under GDPR no string is no consent
    signals: {geo: DEU}
    want:
      appnexus: {syncUser: tcf, fetchBids: tcf, transmitUfpd: tcf, transmitEids: tcf, transmitPreciseGeo: tcf, transmitTid: allow}
      analytics/filelogger: {reportAnalytics: tcf}
  - name: each activity has its purpose, and each vendor its own consent
    signals: {purposes: [1, 2, 4], special_features: [1], vendors: [32]}
    want:
      appnexus: {syncUser: allow, fetchBids: allow, transmitUfpd: allow, transmitEids: allow, transmitPreciseGeo: allow}
      openx: {syncUser: tcf, fetchBids: tcf, transmitUfpd: tcf}
  - name: legitimate interest serves purpose 2 only
    signals: {purpose_interests: [2, 4], vendor_interests: [32]}
    want:
      appnexus: {fetchBids: allow, transmitUfpd: tcf}
  - name: an app's device ids need purpose 1 as well
    signals: {channel: app, purposes: [2, 4], vendors: [32]}
    want:
      appnexus: {transmitUfpd: partial}
  - name: a publisher restriction beats consent
    signals: {purposes: [2], vendors: [32, 69], restrictions: [{purpose: 2, vendors: [32]}]}
    want:
      appnexus: {fetchBids: tcf}
      openx: {fetchBids: allow}
  - name: a vendor that was not disclosed has no consent
    signals: {purposes: [2], vendors: [32, 69], disclosed_vendors: [69]}
    want:
      appnexus: {fetchBids: tcf}
      openx: {fetchBids: allow}
  - name: an opt-out of sale in a US section leaves the position
    signals: {us: {section: usca, sale_opt_out: true}}
    want:
      appnexus: {fetchBids: allow, syncUser: us_section, transmitUfpd: us_section, transmitEids: us_section, transmitPreciseGeo: allow}
  - name: any section's deny wins
    signals: {us: [{section: usnat}, {section: usco, gpc: true}]}
    want:
      appnexus: {transmitUfpd: us_section, transmitPreciseGeo: us_section}
  - name: a listed section that is missing denies
    signals: {gpp_sid: [8]}
    want:
      appnexus: {transmitUfpd: us_section}
  - name: a section can be skipped
    account: {privacy: {modules: [{code: iab.usgeneral, config: {skipSids: [9]}}]}}
    signals: {us: {section: usva, sale_opt_out: true}}
    want:
      appnexus: {transmitUfpd: allow}
  - name: a CCPA opt-out spares the bidders in nosale
    signals: {gdpr: false, us_privacy: 1YYN, nosale: [openx]}
    want:
      appnexus: {fetchBids: allow, syncUser: ccpa, transmitUfpd: ccpa, transmitEids: ccpa, transmitPreciseGeo: ccpa}
      openx: {transmitUfpd: allow}
  - name: COPPA hides the user
    signals: {gdpr: false, coppa: true}
    want:
      appnexus: {fetchBids: allow, transmitUfpd: coppa, transmitEids: coppa, transmitPreciseGeo: coppa}
  - name: limit-ad-tracking hides the user
    signals: {gdpr: false, lmt: true}
    want:
      appnexus: {fetchBids: allow, transmitUfpd: lmt, transmitEids: lmt, transmitPreciseGeo: lmt}
  - name: a request can refuse transaction ids
    signals: {gdpr: false, createtids: false}
    want:
      appnexus: {transmitTid: createtids}
