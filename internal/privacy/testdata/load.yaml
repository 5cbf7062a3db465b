# Each case wants an error, or exactly these findings of Compile and Findings.
- name: two spellings disagree
  account: {gdpr: {purpose2: {enforce_purpose: true}}, privacy: {gdpr: {purposes: {p2: {enforce-purpose: "no"}}}}}
  error: "privacy.gdpr.purposes.p2.enforce-purpose: disagrees with gdpr.purpose2.enforce_purpose"
- name: two cases of one key disagree
  account: {privacy: {allowactivities: {fetchBids: {default: false}, fetchbids: {default: true}}}}
  error: "fetchbids.default: disagrees with privacy.allowactivities.fetchBids.default"
- name: a rule disagrees with itself
  account: {privacy: {allowactivities: {fetchBids: {rules: [{Allow: false, allow: true}]}}}}
  error: "rules[0].allow: disagrees with"
- name: the two forms of PurposeOneTreatment disagree
  account: {gdpr: {purpose_one_treatment: {access_allowed: false}, purpose_one_treatment_interpretation: access-allowed}}
  error: disagrees with gdpr.purpose_one_treatment.access_allowed
- name: a wrong type
  account: {privacy: {allowactivities: {fetchBids: {rules: [{allow: never}]}}}}
  error: "privacy.allowactivities.fetchBids.rules[0].allow: must be true or false"
- name: rules that are no list
  account: {privacy: {allowactivities: {fetchBids: {rules: {allow: false}}}}}
  error: "fetchBids.rules: must be a list"
- name: a section that is no object
  defaults: {gdpr: true}
  error: "account_defaults.gdpr: must be an object"
- name: a clause that is an object
  account: {privacy: {allowactivities: {fetchBids: {rules: [{condition: {componentName: {in: [alpha]}}}]}}}}
  error: "componentName: must be a list"
- name: a place that could never match
  account: {privacy: {allowactivities: {fetchBids: {rules: [{condition: {geo: [California]}, allow: false}]}}}}
  error: "geo: must list countries"
- name: a type that could never match
  account: {privacy: {allowactivities: {fetchBids: {rules: [{condition: {componentType: [bidders]}, allow: false}]}}}}
  error: "componentType: may hold only"
- name: too many bits
  account: {privacy: {ipv4: {anon_keep_bits: 33}}}
  error: "privacy.ipv4.anon_keep_bits: must be a whole number from 0 to 32"
- name: an unknown purpose of Prebid.js
  account: {gdpr: {rules: [{purpose: ads}]}}
  error: "gdpr.rules[0].purpose: must be one of storage"
- name: a DSA default that is no object
  account: {privacy: {dsa: {default: "[1]"}}}
  error: privacy.dsa.default
- name: other owners' keys are left alone
  account: {id: a, disabled: 7, gdpr: {purpose1: {enforce_algo: "", vendor_exceptions: null}}}
- name: unknown names get the nearest known one
  account:
    gdpr: {enabeld: false}
    privacy:
      allowactivities:
        fetchBid: {default: false}
        syncUser: {rules: [{condition: {componentNames: [alpha]}, allow: false}]}
        transmitUfpd: {rules: [{condition: {componentName: [alpah]}, allow: false}, {privacyreg: [iab.usgenral]}]}
  findings:
    - 'gdpr.enabeld: unknown key, ignored; did you mean "enabled"?'
    - 'privacy.allowactivities.fetchBid: unknown activity, ignored; did you mean "fetchBids"?'
    - 'rules[0].condition.componentNames: unknown clause, so it holds in a deny rule and never in an allow rule; did you mean "componentName"?'
    - 'did you mean "iab.usgeneral"?'
    - 'did you mean "alpha"?'
- name: places that miss the state that was meant
  account: {privacy: {allowactivities: {fetchBids: {rules: [{condition: {geo: [CA, DE, USA.California, US-TX]}, allow: false}]}}}}
  findings:
    - "geo: CA is the country CAN; write that, or USA.CA for the US state"
    - "is not a state's code"
- name: rules that are never reached
  account:
    privacy:
      allowactivities:
        syncUser:
          rules:
            - {condition: {componentName: [alpha, beta], geo: [USA]}, allow: false}
            - {condition: {componentName: [beta], geo: [USA.CA], gpc: "1"}}
            - {condition: {componentName: [beta]}}
            - {allow: true}
            - {privacyreg: ["*"]}
  findings:
    - "syncUser.rules[1]: the rule is never reached: rules[0]"
    - "syncUser.rules[4]: the rule is never reached: rules[3] answers first whenever it would, so it does not enforce the US sections"
- name: enforcement that is off
  account:
    ccpa: {channel_enabled: {app: false, web: true}}
    gdpr: {rules: [{purpose: basicAds, enforceVendor: false}]}
  findings:
    - "ccpa.channel_enabled.app: CCPA is not enforced for app requests"
    - "gdpr.rules[0].enforceVendor: the user's choice of vendors is not enforced for purpose 2"
