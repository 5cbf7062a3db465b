endpoint: "https://mobile.mng-ads.com/bidrequest{{.ZoneID}}"
gvlVendorID: 153
maintainer: {email: hb@azerion.com}
capabilities: {site: {mediaTypes: [banner]}, app: {mediaTypes: [banner, video]}}
params:
  zoneId: {type: string, required: true, minLength: 7, example: /4217/banner}
  age: {personal: true}
  gender: {personal: true}
  lat: {personal: location}
  long: {personal: location}
hook: madvertise
macros: {ZoneID: {path: $param.zoneId}}
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: $request.device.ip
bid_type: [banner]
