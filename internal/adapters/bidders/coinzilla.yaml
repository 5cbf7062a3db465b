endpoint: http://request-global.czilladx.com/serve/prebid-server.php
maintainer: {email: technical@sevio.com}
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
headers: {X-Openrtb-Version: "2.5"}
bid_type: [banner]
