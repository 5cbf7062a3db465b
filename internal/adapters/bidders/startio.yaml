endpoint: http://pbs-rtb.startappnetwork.com/1.3/2.5/getbid?account=pbs
gvlVendorID: 1216
maintainer: {email: prebid@start.io}
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
hook: startio
headers: {X-Openrtb-Version: "2.5"}
split: imp
bid_type: [$bid.ext.prebid.type]
response: [{set: {response.cur: USD}}]
