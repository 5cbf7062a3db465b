# Prebid Server's metrics of accounts and of time.
config:
  metrics: {disabled_metrics: {account_debug: false, account_stored_responses: false}}
files:
  accounts/1001.json: {id: "1001"}
  stored_responses/canned.json: [{seat: alpha, bid: [{id: b, impid: top, price: 1, crid: c, mtype: 1}]}]
base:
  id: r1
  test: 1
  site: {page: "https://news.example", publisher: {id: "1001"}}
  imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {bidder: {alpha: {}, beta: {}}}}}]

cases:
  - name: time is counted for the auction, and for each call that was answered
    answers: {beta: {fault: reset}}
    want:
      metrics:
        'overhead_time_seconds_count{overhead_type="make-bidder-requests"}': 1
        'overhead_time_seconds_count{overhead_type="make-auction-response"}': 1
        bidder_server_response_time_seconds_count: 1
        'account_debug_requests{account="1001"}': 1

  - name: a stored response
    request:
      body:
        imp: [{id: top, banner: {w: 300, h: 250}, ext: {prebid: {storedauctionresponse: {id: canned}}}}]
    want:
      metrics: {'account_stored_responses{account="1001"}': 1, bidder_server_response_time_seconds_count: 0}

  - name: an account that is not stored adds no series
    request: {body: {site: {publisher: {id: made-up}}}}
    want:
      metrics: {debug_requests: 1, account_debug_requests: 0}
