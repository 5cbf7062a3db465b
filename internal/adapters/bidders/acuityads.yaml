endpoint: "http://{{.Host}}.admanmedia.com/bid?token={{.AccountID}}"
gvlVendorID: 231
maintainer: {email: integrations@acuityads.com}
userSync:
  redirect:
    url: "https://cs.admanmedia.com/sync/prebid?gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redir={{.RedirectURL}}"
    userMacro: "[UID]"
params:
  host: {type: string, required: true, pattern: "^[a-zA-Z0-9.-]+(:[0-9]+)?$", minLength: 1, example: eu}
  accountid: {type: string, required: true, minLength: 1, example: "4217"}
platform: aceex
macros: {Host: $param.host, AccountID: $param.accountid}
