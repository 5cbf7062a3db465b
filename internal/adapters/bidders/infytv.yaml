endpoint: https://nxs.infy.tv/pbs/openrtb
maintainer: {email: "tech+hb@infy.tv"}
capabilities: {site: &all {mediaTypes: [video]}, app: *all}
params:
  publisherId: {type: string, required: true, example: "4217"}
  placementId: string
bid_type: [video]
