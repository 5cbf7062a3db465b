endpoint: http://rtb.adpone.com/bid-request?src=prebid_server
gvlVendorID: 799
maintainer: {email: tech@adpone.com}
capabilities: {site: &all {mediaTypes: [banner]}, app: *all}
userSync:
  redirect:
    url: "https://usersync.adpone.com/csync?redir={{.RedirectURL}}"
    userMacro: "{uid}"
params:
  placementId: string
headers: {X-Openrtb-Version: "2.5"}
bid_type: [banner]
response: [{set: {response.cur: USD}}]
