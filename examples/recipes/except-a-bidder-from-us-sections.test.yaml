account: except-a-bidder-from-us-sections.json
tests:
  - name: the excepted bidder gets user data after an opt-out, but no sync
    signals: {us: {section: usca, sale_opt_out: true}}
    want:
      rubicon: {transmitUfpd: allow, transmitEids: allow, syncUser: us_section}
      appnexus: {transmitUfpd: us_section, transmitEids: us_section}
  - name: the other regulations still hold for it
    signals: {gdpr: false, coppa: true}
    want:
      rubicon: {transmitUfpd: coppa}
