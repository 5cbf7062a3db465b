- name: the first rule that answers decides
  account:
    privacy:
      allowactivities:
        fetchBids:
          default: false
          rules:
            - {condition: {componentName: [ALPHA]}}
            - {condition: {componentName: [alpha, beta]}, allow: false}
  signals: {gdpr: 0}
  want:
    Alpha: {fetchBids: allowed}
    beta: {fetchBids: "activity_rule: privacy.allowactivities.fetchBids.rules[1]"}
    gamma: {fetchBids: "activity_default: privacy.allowactivities.fetchBids.default"}
    x=alpha: {fetchBids: activity_rule} # only a deny rule catches a request alias
- name: an allow does not lift a regulation
  account: {privacy: {allowactivities: {transmitUfpd: {rules: [{allow: true}]}}}}
  signals: {gdpr: 0, us_privacy: 1YYN}
  want: {alpha: {transmitUfpd: ccpa}}
- name: module matches both kinds of module
  account: {privacy: {allowactivities: {transmitUfpd: {rules: [{condition: {componentType: [Module]}, allow: false}]}}}}
  signals: {gdpr: 0}
  want:
    rtd/m: {transmitUfpd: activity_rule}
    general/m: {transmitUfpd: activity_rule}
    analytics/m: {transmitUfpd: allowed}
    alpha: {transmitUfpd: allowed}
- name: extended ids follow user data
  account: {privacy: {allowactivities: {transmitUfpd: {default: false}}}}
  signals: {gdpr: 0}
  want: {alpha: {transmitEids: "activity_default: transmitUfpd.default"}}
- name: extended ids with their own control do not
  account: {privacy: {allowactivities: {transmitUfpd: {default: false}, transmitEids: {rules: []}}}}
  signals: {gdpr: 0}
  want: {alpha: {transmitEids: allowed}}
- name: every clause must hold
  account:
    privacy:
      allowactivities:
        syncUser: {rules: [{condition: {geo: [us.US-ca], gppSid: [3, 5], gpc: 1, sync_method: [iframe]}, allow: false}]}
        fetchBids: {rules: [{condition: {geo: [USA], gppSid: [3]}, allow: false}]}
        transmitTid: {rules: [{condition: {geo: [USA.NY, CAN]}, allow: false}]}
  signals: {country: us, region: US-CA, gpp_sid: [5], gpc: "1"}
  want: {alpha: {syncUser: activity_rule, fetchBids: allowed, transmitTid: allowed}}
- name: doubt holds in a deny rule and never in an allow rule
  account:
    privacy:
      allowactivities:
        syncUser: {rules: [{condition: {domain: [a.example]}, allow: false}]}
        fetchBids: {default: false, rules: [{condition: {domain: [a.example]}}]}
        transmitTid: {rules: [{condition: {componentName: []}, allow: false}]}
        transmitUfpd: {default: false, rules: [{condition: {gppSid: []}}]}
        transmitEids: {default: false, rules: [{conditon: {componentName: [beta]}, allow: true}, {priority: 1}, {}]}
  signals: {gdpr: 0}
  want:
    alpha: {syncUser: activity_rule, fetchBids: activity_default, transmitTid: activity_rule, transmitUfpd: activity_default, transmitEids: activity_default}
- name: createtids false denies transaction ids
  signals: {gdpr: 0, no_tids: true}
  want: {alpha: {transmitTid: createtids, transmitUfpd: allowed}}
- name: tcfeuv2 answers in scope
  account: &tcfRule {privacy: {allowactivities: {fetchBids: {default: false, rules: [{callPrivacy: [tcfeuv2]}]}}}}
  signals: {tcf: {purposes: [2], vendors: [11]}}
  want: {alpha: {fetchBids: allowed}, beta: {fetchBids: tcf}}
- name: tcfeuv2 abstains out of scope
  account: *tcfRule
  signals: {gdpr: 0}
  want: {alpha: {fetchBids: activity_default}}
- name: a star does not reach TCF
  account: {privacy: {allowactivities: {fetchBids: {default: false, rules: [{privacyreg: ["*"]}]}}}}
  signals: {tcf: {purposes: [2], vendors: [11]}}
  want: {alpha: {fetchBids: activity_default}}
- name: a privacyreg rule does not allow by an alias or by a doubt
  account: &doubts
    privacy:
      allowactivities:
        syncUser: {default: false, rules: [{condition: {componentName: [alpha]}, privacyreg: ["*"]}]}
        transmitUfpd: {default: false, rules: [{condition: {componentNames: [alpha]}, privacyreg: ["*"]}]}
  signals: {us: {usca: {}}}
  want:
    alpha: {syncUser: allowed, transmitUfpd: activity_default}
    x=alpha: {syncUser: activity_default}
- name: but it denies by them
  account: *doubts
  signals: {us: {usca: {sale_opt_out: true}}}
  want: {x=alpha: {syncUser: us_section}, beta: {transmitUfpd: us_section}}
