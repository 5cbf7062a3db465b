disabled: true
endpoint: https://trends.revcontent.com/rtb
gvlVendorID: 203
maintainer: {email: developers@revcontent.com}
capabilities: {site: &all {mediaTypes: [banner, native]}, app: *all}
hook: revcontent
request: [{require: {any: [request.app.name, request.site.domain]}}]
response: [{set: {response.cur: USD}}]
