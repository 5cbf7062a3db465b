disabled: true
maintainer: {email: info@adxcg.com}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  supports: [redirect]
params:
  adzoneid: {type: string, required: true, minLength: 1, example: "4217"}
bid_type: [mtype]
response: [{set: {bid.type: audio}, when: {bid.mtype: 3}}]
