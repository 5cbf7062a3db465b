- name: Java's
  account:
    privacy:
      gdpr:
        purposes: {p2: {enforce-purpose: "no", enforce-vendors: false}, p4: {enforce-purpose: basic}}
        special-features: {sf1: {vendor-exceptions: [beta]}}
      ccpa: {enabled: false}
  signals: {us_privacy: 1YYN, tcf: {purposes: [4], vendors: [12]}}
  want:
    alpha: {fetchBids: allowed, transmitPreciseGeo: tcf}
    beta: {transmitUfpd: allowed, transmitPreciseGeo: allowed}
- name: that of Prebid's requirements, at the host
  host: {gdpr: {purpose: {"2": {vendor-exceptions: [beta]}}, specialfeature: {"1": {enforce: false}}}}
  signals: {tcf: {}}
  want: {alpha: {fetchBids: tcf, transmitPreciseGeo: allowed}, beta: {fetchBids: allowed}}
- name: Prebid.js's
  account:
    gvlMapping: {noid: 11}
    gdpr:
      strictStorageEnforcement: true
      rules:
        - {purpose: basicAds, enforcePurpose: false}
        - {purpose: storage, vendorExceptions: [beta]}
        - {purpose: personalizedAds, eidsRequireP4Consent: true}
        - {purpose: measurement, softVendorExceptions: [log]}
        - {purpose: transmitPreciseGeo, enforcePurpose: false}
  signals: {tcf: {purposes: [7], vendors: [11]}}
  want:
    noid: {fetchBids: allowed, syncUser: tcf, transmitEids: tcf, transmitPreciseGeo: allowed}
    beta: {fetchBids: tcf, syncUser: allowed}
    analytics/log: {reportAnalytics: allowed}
- name: Prebid.js's default scope, at the host
  host: {gdpr: {defaultGdprScope: false}}
  want: {alpha: {fetchBids: allowed}}
- name: two spellings may agree
  account:
    gdpr: {purpose2: {vendor_exceptions: [alpha, beta]}}
    privacy: {gdpr: {purposes: {p2: {vendor-exceptions: [BETA, alpha]}}}}
  signals: {tcf: {}}
  want: {beta: {fetchBids: allowed}}
- name: the account beats the defaults in another spelling, key by key
  host: {gdpr: {tcf2: {purpose2: {enforce_algo: basic}}}}
  defaults: {privacy: {gdpr: {purposes: {p2: {enforce-vendors: true, vendor-exceptions: [beta]}}}}}
  account: {GDPR: {Purpose2: {enforceVendors: false}}}
  signals: {tcf: {purposes: [2], restrictions: [{purpose: 2, type: 0, vendors: [11]}]}}
  want: {noid: {fetchBids: allowed}, alpha: {fetchBids: tcf}}
- name: objects merge and arrays replace, whatever the case
  defaults:
    privacy:
      allowactivities:
        fetchbids: {default: "false", rules: [{condition: {componentname: [alpha]}}]}
        syncuser: {default: false}
  account: {privacy: {allowActivities: {fetch_bids: {rules: [{condition: {componentName: [beta]}}]}}}}
  signals: {gdpr: 0}
  want:
    alpha: {fetchBids: "activity_default: account_defaults.privacy.allowactivities.fetchbids.default"}
    beta: {fetchBids: allowed, syncUser: activity_default}
- name: a null takes away what the defaults have there, and nothing else
  defaults:
    ccpa: {enabled: false}
    gdpr: {default_value: "0"}
    privacy: {allowactivities: {fetchBids: {default: false}}}
  account: {privacy: null, ccpa: {enabled: null}}
  signals: {us_privacy: 1YYN}
  want: {alpha: {fetchBids: allowed, syncUser: ccpa}}
- name: a list of modules replaces that of the defaults
  defaults: {privacy: {modules: [{code: iab.usgeneral, enabled: false}]}}
  account: {privacy: {modules: []}}
  signals: {us: {usca: {sale_opt_out: true}}}
  want: {alpha: {syncUser: us_section}}
