# Each case runs an account of examples/recipes.
- name: one bidder loses user data, ids and syncs
  recipe: keep-one-bidder-from-user-data
  signals: {gdpr: 0}
  want:
    rubicon: {fetchBids: allowed, transmitUfpd: activity_rule, transmitEids: activity_rule, syncUser: activity_rule}
    other=rubicon: {transmitUfpd: activity_rule}
    appnexus: {transmitUfpd: allowed, transmitEids: allowed, syncUser: allowed}
- name: the GPC header is honoured
  recipe: honour-gpc
  signals: {gdpr: 0, sec_gpc: "1"}
  want:
    appnexus: {fetchBids: allowed, syncUser: activity_rule, transmitUfpd: activity_rule, transmitEids: activity_rule, transmitPreciseGeo: activity_rule}
    rtd/segments: {enrichUfpd: activity_rule}
- name: without GPC nothing changes
  recipe: honour-gpc
  signals: {gdpr: 0, gpc: "0"}
  want: {appnexus: {syncUser: allowed, transmitUfpd: allowed, transmitPreciseGeo: allowed}}
- name: a listed state is anonymous
  recipe: anonymise-some-states
  signals: {country: USA, region: WA}
  want: {appnexus: {fetchBids: allowed, transmitUfpd: activity_rule, transmitEids: activity_rule, transmitPreciseGeo: activity_rule}}
- name: another state is not
  recipe: anonymise-some-states
  signals: {country: USA, region: NY}
  want: {appnexus: {transmitUfpd: allowed, transmitPreciseGeo: allowed}}
- name: the exempt vendor is called, and still gets no user data
  recipe: exempt-a-vendor-from-one-purpose
  signals: {tcf: {}}
  want:
    rubicon: {fetchBids: allowed, transmitUfpd: tcf, transmitEids: allowed, syncUser: tcf}
    appnexus: {fetchBids: tcf}
- name: the excepted bidder is not held to a state's opt-out
  recipe: except-a-bidder-from-us-sections
  signals: {us: {usca: {sale_opt_out: true}}}
  want:
    rubicon: {transmitUfpd: allowed, transmitEids: allowed, syncUser: us_section}
    appnexus: {transmitUfpd: us_section, transmitEids: us_section}
- name: only listed bidders are called
  recipe: allow-only-listed-bidders
  signals: {gdpr: 0}
  want:
    appnexus: {fetchBids: allowed}
    rubicon: {fetchBids: activity_default}
    other=appnexus: {fetchBids: activity_default}
