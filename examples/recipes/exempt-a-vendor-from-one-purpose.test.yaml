account: exempt-a-vendor-from-one-purpose.json
tests:
  - name: the exempt vendor is called without consent, and still gets no user data
    signals: {purposes: []}
    want:
      rubicon: {fetchBids: allow, transmitUfpd: tcf, transmitEids: allow, syncUser: tcf}
      appnexus: {fetchBids: tcf}
  - name: another vendor needs consent
    signals: {purposes: [1, 2], vendors: [32]}
    want:
      appnexus: {syncUser: allow, fetchBids: allow, transmitUfpd: tcf}
