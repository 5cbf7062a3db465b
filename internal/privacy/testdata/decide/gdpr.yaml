# The vendor list is in decide_test.go.
- name: in scope by default, with no string
  want:
    alpha: {syncUser: tcf, fetchBids: "tcf: no consent string", transmitUfpd: tcf, transmitEids: tcf, transmitPreciseGeo: tcf, transmitTid: allowed}
    analytics/log: {reportAnalytics: "tcf: purpose 7"}
    rtd/m: {enrichUfpd: "tcf: purpose 4"}
  warnings: [no consent string]
- name: section 2 beats a flag of 0
  signals: {gdpr: 0, gpp_sid: [2]}
  want: {alpha: {fetchBids: tcf}}
  warnings: [the gdpr flag is 0, no consent string]
- name: another section is out of scope
  signals: {gpp_sid: [5], country: DEU}
  want: {alpha: {fetchBids: allowed}}
- name: section ids of 0 and -1 say nothing
  signals: {gpp_sid: [0, -1], country: de}
  want: {alpha: {fetchBids: tcf}}
  warnings: [no consent string]
- name: the device's country goes before the user's
  signals: {country: USA, user_country: DEU}
  want: {alpha: {fetchBids: allowed}}
- name: the user's country goes before the lookup's
  signals: {country: USA, from_ip: true, user_country: DEU}
  want: {alpha: {fetchBids: tcf}}
  warnings: [no consent string]
- name: a country that cannot be read does not leave scope
  signals: {country: Germany}
  want: {alpha: {fetchBids: tcf}}
  warnings: [no consent string]
- name: the channel beats the account, which beats the host
  host: {gdpr: {enabled: false}}
  account: {gdpr: {enabled: false, channel_enabled: {app: true}}}
  signals: {channel: app, tcf: {}}
  want: {alpha: {fetchBids: tcf}}
- name: the host can switch it off under tcf2
  host: {gdpr: {tcf2: {enabled: false}}}
  want: {alpha: {fetchBids: allowed}}
- name: a non-standard publisher is exempt
  host: {gdpr: {non_standard_publishers: [test]}}
  want: {alpha: {fetchBids: allowed}}
- name: the GPP section beats user.consent
  signals: {tcf: {purposes: [2], vendors: [11]}, gpp_tcf: {}}
  want: {alpha: {fetchBids: tcf}}
  warnings: [the GPP section counts]
- name: an unreadable string consents to nothing
  signals: {consent: garbage}
  want: {alpha: {fetchBids: "tcf: not valid"}}
  warnings: [cannot be read]
- name: full enforcement holds vendors to the list
  signals: {tcf: {purposes: [1, 2, 4], features: [1], vendors: [11, 12, 13, 14, 15]}}
  want:
    alpha: {syncUser: allowed, fetchBids: allowed, transmitUfpd: allowed, transmitEids: allowed, transmitPreciseGeo: allowed}
    beta: {fetchBids: "tcf: no legitimate interest for the purpose", transmitUfpd: "tcf: only legitimate interest", transmitPreciseGeo: "tcf: does not declare"}
    gamma: {fetchBids: allowed, transmitUfpd: "tcf: does not declare"}
    deleted: {fetchBids: "tcf: vendor 14 is deleted"}
    unlisted: {fetchBids: "tcf: vendor 15 is not in"}
    noid: {fetchBids: "tcf: no vendor id"}
- name: legitimate interest serves purpose 2 and never purpose 4
  signals: {tcf: {interests: [2, 4], vendor_interests: [11, 12, 13]}}
  want:
    alpha: {fetchBids: "tcf: did not consent to the purpose"}
    beta: {fetchBids: allowed, transmitUfpd: tcf}
    gamma: {fetchBids: allowed}
- name: a list that is not at hand means basic enforcement
  signals: {tcf: {list: 99, purposes: [4], interests: [2], features: [1], vendors: [12, 14, 15]}}
  want:
    alpha: {fetchBids: "tcf: did not consent to vendor 11"}
    beta: {fetchBids: allowed, transmitUfpd: allowed, transmitPreciseGeo: allowed}
    unlisted: {fetchBids: allowed}
    deleted: {fetchBids: "tcf: deleted"}
- name: restrictions close a basis
  signals:
    tcf:
      purposes: [2]
      interests: [2]
      vendors: [11, 13]
      vendor_interests: [12]
      restrictions: [{purpose: 2, type: 2, vendors: [11, 13]}, {purpose: 2, type: 1, vendors: [12]}]
  want:
    alpha: {fetchBids: "tcf: the publisher requires"}
    beta: {fetchBids: "tcf: the publisher requires"}
    gamma: {fetchBids: "tcf: no legitimate interest for vendor 13"}
- name: a publisher's ban beats a vendor exception
  account: {gdpr: {purpose2: {vendor_exceptions: [ALPHA, noid]}}}
  signals: {tcf: {restrictions: [{purpose: 2, type: 0, vendors: [11]}]}}
  want:
    alpha: {fetchBids: "tcf: the publisher forbids"}
    noid: {fetchBids: allowed}
    x=noid: {fetchBids: tcf}
- name: a soft exception needs only the purpose
  account: {gdpr: {purpose4: {soft_vendor_exceptions: [noid]}, basic_enforcement_vendors: [unlisted]}}
  signals: {tcf: {purposes: [1, 2, 4], features: [1]}}
  want:
    noid: {transmitUfpd: allowed, fetchBids: tcf, transmitPreciseGeo: tcf}
    unlisted: {transmitUfpd: allowed, fetchBids: allowed, syncUser: tcf, transmitPreciseGeo: allowed}
- name: a purpose that is not enforced lets no extended ids out
  account: {gdpr: {purpose2: {enforce_purpose: false, enforce_vendors: false}}}
  signals: {tcf: {}}
  want: {alpha: {fetchBids: allowed, transmitEids: "tcf: any of purposes 2 to 10"}}
- name: a soft exception on purpose 7 counts for all nine
  account: {gdpr: {purpose7: {soft_vendor_exceptions: [noid]}}}
  signals: {tcf: {purposes: [9]}}
  want: {noid: {transmitEids: allowed}, unlisted: {transmitEids: tcf}}
- name: extended ids can need purpose 4
  account: {gdpr: {purpose4: {eid: {require_consent: true}}}}
  signals: {tcf: {purposes: [2], vendors: [11]}}
  want: {alpha: {transmitEids: "tcf: purpose 4"}}
- name: device ids in an app need purpose 1 too
  signals: {channel: app, tcf: {purposes: [4], vendors: [11]}}
  want: {alpha: {transmitUfpd: "tcf_device_access: purpose 1"}}
- name: a later regulation takes the rest
  signals: {channel: app, lmt: true, tcf: {purposes: [4], vendors: [11]}}
  want: {alpha: {transmitUfpd: lmt}}
- name: a sync needs the host's consent
  host: {gdpr: {host_vendor_id: 13}}
  signals: {tcf: {purposes: [1], vendors: [11]}}
  want: {alpha: {syncUser: "tcf: the host has no legal basis"}}
- name: PurposeOneTreatment is ignored by default
  signals: {tcf: {purpose_one_treatment: true}}
  want: {alpha: {syncUser: tcf}}
- name: PurposeOneTreatment can allow
  host: {gdpr: {tcf2: {purpose_one_treatment: {enabled: true}}}}
  signals: {tcf: {purpose_one_treatment: true}}
  want: {alpha: {syncUser: allowed}}
- name: PurposeOneTreatment can deny
  account: {gdpr: {purpose_one_treatment_interpretation: no-access-allowed}}
  signals: {tcf: {purpose_one_treatment: true, purposes: [1], vendors: [11]}}
  want: {alpha: {syncUser: "tcf: PurposeOneTreatment"}}
- name: a new string must disclose the vendor
  signals: {tcf: {purposes: [2], vendors: [11, 13], disclosed: [13]}}
  want: {alpha: {fetchBids: "tcf: not disclosed"}, gamma: {fetchBids: allowed}}
- name: a new string without the segment is no string
  signals: {tcf: {purposes: [2], vendors: [11], no_disclosed: true}}
  want: {alpha: {fetchBids: tcf}}
  warnings: [no disclosed vendors]
- name: unless the host is lenient
  host: {gdpr: {strict_disclosed_vendors_treatment: false}}
  signals: {tcf: {purposes: [2], vendors: [11], no_disclosed: true}}
  want: {alpha: {fetchBids: allowed}}
- name: an old string needs no disclosure
  signals: {tcf: {old: true, purposes: [2], vendors: [11], disclosed: [13]}}
  want: {alpha: {fetchBids: allowed}}
- name: vendor ids come from the request, the mapping, then the component
  host: {gdpr: {gvl_mapping: {unlisted: 11, noid: 15}}}
  account: {gdpr: {gvl_mapping: {NoID: 11}}}
  signals: {alias_ids: {X: 11, y: 12, beta: 11}, tcf: {purposes: [2], vendors: [11]}}
  want:
    noid: {fetchBids: allowed}
    unlisted: {fetchBids: allowed}
    x=beta: {fetchBids: allowed}
    y=alpha: {fetchBids: tcf}
    z=noid: {fetchBids: allowed}
    beta: {fetchBids: tcf} # aliasgvlids is for request aliases only
