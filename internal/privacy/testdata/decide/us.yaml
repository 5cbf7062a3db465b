- name: a sale opt-out in a state section
  signals: {us: {usva: {sale_opt_out: true}}}
  want:
    alpha: {syncUser: "us_section: GPP section 9", enrichUfpd: us_section, transmitUfpd: us_section, transmitEids: us_section, transmitPreciseGeo: allowed, fetchBids: allowed}
- name: any section's deny wins
  signals: {us: {usnat: {}, ustx: {sale_opt_out: true}}}
  want: {alpha: {syncUser: "us_section: GPP section 16"}}
- name: a listed section that is missing denies all five
  signals: {gpp_sid: [8]}
  want:
    alpha: {syncUser: us_section, enrichUfpd: us_section, transmitUfpd: us_section, transmitEids: us_section, transmitPreciseGeo: us_section, reportAnalytics: allowed}
  warnings: [GPP section 8]
- name: a section can be skipped
  account: {privacy: {modules: [{code: iab.usgeneral, config: {skip-sids: [8]}}]}}
  signals: {us: {usca: {sale_opt_out: true}}}
  want: {alpha: {syncUser: allowed}}
- name: the module can be switched off
  account: {privacy: {modules: [{code: iab.usgeneral, enabled: false}]}}
  signals: {gpp_sid: [8]}
  want: {alpha: {syncUser: allowed}}
- name: the module's allow answers its rule, and it abstains where it has no say
  account:
    privacy:
      allowactivities:
        syncUser: {default: false, rules: [{privacyRegs: [iab.*]}]}
        fetchBids: {default: false, rules: [{privacyRegs: [iab.*]}]}
  signals: {us: {usca: {}}}
  want: {alpha: {syncUser: allowed, fetchBids: activity_default}}
- name: a CCPA opt-out
  signals: {gdpr: 0, us_privacy: 1-Y-}
  want:
    alpha: {syncUser: ccpa, transmitUfpd: ccpa, transmitEids: ccpa, transmitPreciseGeo: ccpa, enrichUfpd: allowed, fetchBids: allowed}
- name: an opt-out in either string counts
  signals: {us_privacy: 1YNN, gpp_us_privacy: 1YYN}
  want: {alpha: {syncUser: ccpa}}
  warnings: [an opt-out in either counts]
- name: an invalid string is ignored
  signals: {gdpr: 0, us_privacy: 1yyn}
  want: {alpha: {syncUser: allowed}}
  warnings: ['"1yyn"']
- name: exemptions add up, and are for bidders only
  host: {ccpa: {exempt_bidders: [Alpha]}}
  account: {ccpa: {exempt_bidders: [beta]}}
  signals: {gdpr: 0, us_privacy: 1YYN, nosale: [GAMMA]}
  want:
    alpha: {transmitUfpd: allowed}
    beta: {transmitUfpd: allowed}
    gamma: {transmitUfpd: allowed}
    noid: {transmitUfpd: ccpa}
    analytics/alpha: {transmitUfpd: ccpa}
- name: a star in nosale covers every bidder
  signals: {gdpr: 0, us_privacy: 1YYN, nosale: ["*"]}
  want: {alpha: {transmitUfpd: allowed}, rtd/m: {transmitUfpd: ccpa}}
- name: the account can switch CCPA on by channel
  host: {ccpa: {enforce: false}}
  account: {ccpa: {channel_enabled: {amp: true}}}
  signals: {gdpr: 0, channel: amp, us_privacy: 1YYN}
  want: {alpha: {transmitUfpd: ccpa}}
- name: COPPA cannot be switched off, and limit-ad-tracking can
  host: {lmt: {enforce: false}}
  signals: {gdpr: 0, coppa: true, lmt: true}
  want:
    alpha: {enrichUfpd: coppa, transmitUfpd: coppa, transmitEids: coppa, transmitPreciseGeo: coppa, syncUser: allowed, fetchBids: allowed}
- name: limit-ad-tracking
  signals: {gdpr: 0, lmt: true}
  want: {alpha: {enrichUfpd: lmt, transmitUfpd: lmt, transmitEids: lmt, transmitPreciseGeo: lmt, fetchBids: allowed}}
- name: limit-ad-tracking switched off
  host: {lmt: {enforce: false}}
  signals: {gdpr: 0, lmt: true}
  want: {alpha: {transmitUfpd: allowed}}
