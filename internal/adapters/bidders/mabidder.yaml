endpoint: https://prebid.ecdrsvc.com/pbs
endpointCompression: gzip
maintainer: {email: lmprebidadapter@loblaw.ca}
geoscope: [CAN]
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
params:
  ppid: {type: string, required: true, example: "4217"}
hook: mabidder
bid_type: [banner]
