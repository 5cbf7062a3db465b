endpoint: https://rtb.hx.compasonline.com/pbs
maintainer: {email: prebid@compas-inc.com}
openrtb: {version: "2.6"}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://sync.hx.compasonline.com/pbserver/iframe?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "${VISITOR_ID}"
  redirect:
    url: "https://sync.hx.compasonline.com/pbserver/image?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&ccpa={{.USPrivacy}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&redirect={{.RedirectURL}}"
    userMacro: "${VISITOR_ID}"
params:
  tenantId: {type: string, required: true, minLength: 1, example: "4217"}
query: {pid: $param.tenantId}
headers: {X-Openrtb-Version: "2.6"}
bid_type: [mtype, {value: $bid.ext.prebid.type, unless: bid.mtype}]
response: [{set: {response.cur: USD}}]
