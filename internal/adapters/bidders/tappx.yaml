endpoint: "http://{{.Subdomain}}.tappx.com/{{.Path}}"
gvlVendorID: 628
maintainer: {email: tappx@tappx.com}
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://ssp.api.tappx.com/cs/usersync.php?gdpr_optin={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&type=iframe&ruid={{.RedirectURL}}"
    userMacro: "{{TPPXUID}}"
params:
  host: string
  tappxkey: {type: string, required: true, example: "4217"}
  mktag: string
  endpoint: {type: string, required: true, minLength: 1, example: "4217"}
  bidfloor: number
  bcid: {type: array, items: string}
  bcrid: {type: array, items: string}
hook: tappx
macros:
  Subdomain: {first: ["${hook.own_host}.pub", ssp.api]}
  Path: {path: {first: [{value: rtb/, when: hook.own_host}, rtb/v2/]}}
  # For a host's own endpoint.
  Host: {path: {first: ["${hook.own_host}.pub.tappx.com/rtb/", ssp.api.tappx.com/rtb/v2/]}}
path: {value: $param.endpoint, unless: hook.own_host}
query:
  tappxkey: $param.tappxkey
  ts: {value: $hook.milliseconds, unless: request.test}
  type_cnn: prebid
  v: "1.6"
request:
  - require: request.imp.0.ext.bidder.tappxkey
  - set:
      request.ext:
        bidder:
          tappxkey: $param.tappxkey
          mktag: $request.imp.0.ext.bidder.mktag
          bcid: $request.imp.0.ext.bidder.bcid
          bcrid: $request.imp.0.ext.bidder.bcrid
  - {set: {imp.bidfloor: $param.bidfloor}, when: [hook.first_imp, {positive: param.bidfloor}]}
bid_type: [{imp: [video]}, banner]
response: [{set: {response.cur: USD}}]
