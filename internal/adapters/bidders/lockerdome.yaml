endpoint: https://lockerdome.com/ladbid/prebidserver/openrtb2
maintainer: {email: bidding@lockerdome.com}
geoscope: [USA]
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
userSync:
  supports: [redirect]
params:
  adUnitId: {type: string, required: true, example: "4217"}
headers: {X-Openrtb-Version: "2.5"}
request: [{require: param.adUnitId}]
bid_type: [banner]
response: [{set: {response.cur: USD}}]
