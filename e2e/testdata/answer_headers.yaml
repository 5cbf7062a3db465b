# A bidder whose hook reads the headers of its answer.
config:
  adapters:
    smaato: {endpoint: $MOCK/smaato}
base:
  id: r1
  tmax: 10000
  site: {page: "https://news.example"}
  imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {smaato: {publisherId: p, adspaceId: s}}}}}]

cases:
  - name: a header gives the bid's type
    answers: {smaato: {headers: {X-Smt-Adtype: Video}, bids: [{price: 1}]}}
    want: {body: {seatbid: [{seat: smaato, bid: [{exp: 300, ext: {prebid: {type: video}}}]}]}}
