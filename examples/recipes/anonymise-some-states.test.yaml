account: anonymise-some-states.json
tests:
  - name: a listed state is anonymous
    signals: {geo: USA.WA}
    want:
      appnexus: {fetchBids: allow, transmitUfpd: deny, transmitEids: deny, transmitPreciseGeo: deny}
  - name: another state is not
    signals: {geo: USA.NY}
    want:
      appnexus: {transmitUfpd: allow, transmitPreciseGeo: allow}
