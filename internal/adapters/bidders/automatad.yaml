endpoint: https://s2s.atmtd.com
maintainer: {email: tech@automatad.com}
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
params:
  position: string
  placementId: string
bid_type: [banner]
