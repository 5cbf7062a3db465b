endpoint: "https://exchange.adtonos.com/bid/{{.PublisherID}}"
gvlVendorID: 682
maintainer: {email: support@adtonos.com}
geoscope: [global]
modifyingVastXmlAllowed: true
capabilities: {site: {mediaTypes: [audio]}, app: {mediaTypes: [video, audio]}, dooh: {mediaTypes: [audio]}}
userSync:
  redirect:
    url: "https://play.adtonos.com/redir?to={{.RedirectURL}}"
    userMacro: "@UUID@"
params:
  supplierId: {type: string, required: true, example: "4217"}
macros: {PublisherID: $param.supplierId}
bid_type: [mtype, {imp: [audio, video]}]
response: [{set: {bid.type: {lookup: $bid.mtype, in: {"1": banner, "4": native}}}}]
