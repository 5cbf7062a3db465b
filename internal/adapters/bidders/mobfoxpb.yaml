endpoint: http://bes.mobfox.com/?c=__route__&m=__method__&key=__key__
maintainer: {email: support@mobfox.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
params:
  TagID: {type: string, minLength: 1}
  key: {type: string, minLength: 1, example: "4217"}
oneOf: [[TagID], [key]]
hook: mobfoxpb
bid_type: [{imp: [banner, video]}]
response: [{set: {response.cur: USD}}]
