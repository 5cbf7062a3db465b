endpoint: "https://openrtb-us-east-1.axonix.com/supply/prebid-server/{{.AccountID}}"
gvlVendorID: 678
maintainer: {email: support.axonix@emodoinc.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
userSync:
  redirect:
    url: "https://openrtb-us-east-1.axonix.com/syn?redirect={{.RedirectURL}}"
    userMacro: xxEMODO_IDxx
params:
  supplyId: {type: string, required: true, minLength: 1, example: "4217"}
macros: {AccountID: $param.supplyId}
headers: {Content-Type: application/json}
bid_type: [{imp: [native, video]}, banner]
response: [{price_macro: [adm, nurl]}]
