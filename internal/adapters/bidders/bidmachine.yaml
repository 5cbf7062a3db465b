endpoint: "https://{{.Host}}.bidmachine.io"
gvlVendorID: 736
maintainer: {email: hi@bidmachine.io}
capabilities: {app: {mediaTypes: [banner, video]}}
params:
  host: {type: string, required: true, pattern: "^[a-zA-Z0-9.-]+(:[0-9]+)?$", minLength: 1, example: api-eu}
  path: {type: string, required: true, minLength: 1, example: auction/rtb/v2}
  seller_id: {type: string, required: true, minLength: 1, example: "4217"}
hook: bidmachine
macros: {Host: $param.host}
path: $hook.path
headers: {Content-Type: application/json, X-Openrtb-Version: "2.5"}
split: imp
bid_type: [{imp: [banner, video]}]
response: [{set: {response.cur: USD}}]
