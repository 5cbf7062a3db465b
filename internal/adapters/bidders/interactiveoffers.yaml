endpoint: "https://prebid-server.ioadx.com/bidRequest/?partnerId={{.AccountID}}"
maintainer: {email: dev@interactiveoffers.com}
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
params:
  partnerId: string
macros: {AccountID: $request.imp.0.ext.bidder.partnerId}
bid_type: [banner]
