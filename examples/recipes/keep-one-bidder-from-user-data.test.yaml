account: keep-one-bidder-from-user-data.json
tests:
  - name: one bidder bids without user data, extended ids or a sync
    signals: {gdpr: false}
    want:
      rubicon: {fetchBids: allow, transmitUfpd: deny, transmitEids: deny, syncUser: deny}
      appnexus: {transmitUfpd: allow, transmitEids: allow, syncUser: allow}
  - name: a request alias is no way round the rule
    signals: {gdpr: false, aliases: {other: rubicon}}
    want:
      other: {transmitUfpd: deny}
