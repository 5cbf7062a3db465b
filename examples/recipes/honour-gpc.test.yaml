account: honour-gpc.json
tests:
  - name: GPC hides the user, and the auction goes on
    signals: {gdpr: false, gpc: true}
    want:
      appnexus: {fetchBids: allow, syncUser: deny, transmitUfpd: deny, transmitEids: deny, transmitPreciseGeo: deny}
      rtd/bidgate.segments: {enrichUfpd: deny}
  - name: without GPC nothing changes
    signals: {gdpr: false}
    want:
      appnexus: {syncUser: allow, transmitUfpd: allow, transmitPreciseGeo: allow}
