# A slow, broken or huge answer costs only the bidder that gave it.
config:
  limits: {max_bidder_response_bytes: 100000}
  adapters:
    beta: {endpointCompression: gzip}
answers:
  alpha: {bids: [{price: 1.5}]}
base:
  id: r1
  tmax: 10000
  site: {page: "https://news.example", publisher: {id: "1001"}}
  imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {zone: 1}, beta: {zone: 2}}}}}]

cases:
  - name: gzip both ways
    answers: {beta: {gzip: true, bids: [{price: 2}]}}
    want:
      body: {seatbid: [{seat: alpha, bid: [{price: 1.5}]}, {seat: beta, bid: [{price: 2}]}]}
      calls:
        alpha: [{method: POST, headers: {Content-Encoding: null}}]
        beta: [{headers: {Content-Encoding: gzip}, body: {imp: [{id: top}]}}]

  - name: hangs
    request: {body: {tmax: 2500}}
    answers: {beta: {fault: hang}}
    want:
      body: {seatbid: [{seat: alpha}], ext: {errors: {alpha: null, beta: [{code: 1}]}}}

  - name: refuses the request, and with no bids there is no currency
    answers: {alpha: {status: 204}, beta: {status: 400}}
    want:
      body: {seatbid: null, cur: null, ext: {errors: {beta: [{code: 4, message: ~status 400}]}}}

  - name: resets
    answers: {beta: {fault: reset}}
    want:
      body: {seatbid: [{seat: alpha}], ext: {errors: {beta: [{message: ~could not be reached}]}}}
      lacks: [127.0.0.1]

  - name: streams without end
    answers: {beta: {fault: endless}}
    want:
      body: {seatbid: [{seat: alpha}], ext: {errors: {beta: [{message: ~limit}]}}}

  - name: redirects
    answers: {beta: {status: 307, headers: {Location: /elsewhere}}}
    want:
      body: {seatbid: [{seat: alpha}], ext: {errors: {beta: [{message: ~307}]}}}
      calls: {elsewhere: []}

  - name: answers what is not JSON
    answers: {beta: {text: "<html>"}}
    want:
      body: {seatbid: [{seat: alpha}], ext: {errors: {beta: ["*"]}}}
