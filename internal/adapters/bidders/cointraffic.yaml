endpoint: https://apps.adsgravity.io/pbs/v1/request
maintainer: {email: tech@cointraffic.io}
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
params:
  placementId: {type: string, required: true, minLength: 1, example: "4217"}
headers: {X-Openrtb-Version: "2.5"}
bid_type: [banner]
