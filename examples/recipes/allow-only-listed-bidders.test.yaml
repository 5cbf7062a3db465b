account: allow-only-listed-bidders.json
tests:
  - name: only listed bidders are called
    signals: {gdpr: false}
    want:
      appnexus: {fetchBids: allow}
      rubicon: {fetchBids: activity_default}
  - name: an allow rule does not reach a request alias
    signals: {gdpr: false, aliases: {other: appnexus}}
    want:
      other: {fetchBids: deny}
