endpoint: http://prebid-adapter.kidoz.net/openrtb2/auction?src=prebid-server
maintainer: {email: prebid-support@kidoz.net}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
params:
  access_token: {type: string, required: true, minLength: 1, example: "4217"}
  publisher_id: {type: string, required: true, minLength: 1, example: "4217"}
headers: {X-Openrtb-Version: "2.5"}
split: imp
request: [{require: imp.banner.format, when: imp.banner}]
bid_type: [{imp: [banner, video]}]
response: [{set: {response.cur: USD}}]
