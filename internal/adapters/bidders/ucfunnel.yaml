endpoint: https://pbs.aralego.com/prebid
gvlVendorID: 607
maintainer: {email: support@ucfunnel.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  redirect:
    url: "https://sync.aralego.com/idsync?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&usprivacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: SspCookieUserId
params:
  adunitid: {type: string, example: ad-4217}
  partnerid: {type: string, required: true, example: "4217"}
path: ${param.partnerid}/request
request: [{require: [request.imp.0.ext.bidder.partnerid, request.imp.0.ext.bidder.adunitid]}]
bid_type: [{imp: [banner, video]}]
response: [{set: {response.cur: USD}}]
