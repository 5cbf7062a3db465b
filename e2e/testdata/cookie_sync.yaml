# POST /cookie_sync. The TCF string gives purposes 1-4 and 7 to alpha and the host (vendors 1 and 9).
bidders: [alpha, beta, twin, shy, paused, bare]
config:
  gdpr: {host_vendor_id: 9}
  user_sync: {priority_groups: [[beta], [shy]]}
  adapters:
    alpha:
      userSync:
        key: shared
        redirect: {url: "https://alpha.example/?g={{.GDPR}}&c={{.GDPRConsent}}&us={{.USPrivacy}}&r={{.RedirectURL}}", userMacro: $UID}
    beta: {userSync: {key: beta, iframe: {url: "https://beta.example/frame?r={{.RedirectURL}}"}, redirect: {url: "https://beta.example/pixel"}}}
    twin: {userSync: {key: shared}}
    shy: {userSync: {key: shy, redirect: {url: "https://shy.example"}, skipwhen: {gdpr: true, gpp_sid: ["6"]}}}
    paused: {userSync: {key: paused, enabled: false, redirect: {url: "https://paused.example"}}}
files:
  accounts/limits.json: {cookie_sync: {default_limit: 1, max_limit: 2, disabled_iframe_bidders: [BETA]}}
  accounts/coop.json: {cookie_sync: {default_coop_sync: true, priority_groups: [[shy]], priority_groups_only: true}}
  accounts/closed.json: {disabled: true}
  accounts/rules.json:
    privacy: {allowactivities: {syncUser: {rules: [{condition: {componentName: [alpha]}, allow: false}, {condition: {gpc: "1"}, allow: false}]}}}

cases:
  - name: the redirect carries the signals and the account
    request: {path: /cookie_sync, body: {bidders: [ALPHA], gdpr: 0, us_privacy: 1YNN, account: 1001}}
    want:
      body:
        status: no_cookie
        debug: null
        bidder_status:
          - bidder: ALPHA
            no_cookie: true
            usersync:
              type: redirect
              url: https://alpha.example/?g=0&c=&us=1YNN&r=https%3A%2F%2Fbidgate.example%2Fsetuid%3Fbidder%3Dalpha%26gdpr%3D0%26gdpr_consent%3D%26gpp%3D%26gpp_sid%3D%26f%3Di%26us_privacy%3D1YNN%26account%3D1001%26uid%3D%24UID
      metrics: {'cookie_sync_requests{status="ok"}': 1, 'syncer_requests{syncer="shared",status="ok"}': 1}

  - name: GPP fills the older macros
    request: {path: /cookie_sync, body: {bidders: [alpha], gpp: DBACNY~CQvlDgAQvlDgAACABBENABFgAPIAAAAAAAAAAEoCAAAAAA.IAEoCA~1YNN, gpp_sid: [2, "6"]}}
    want: {has: ["?g=1&c=CQvlDgAQvlDgAACABBENABFgAPIAAAAAAAAAAEoCAAAAAA.IAEoCA&us=1YNN&", gpp_sid%3D2%252C6]}

  - name: an iframe comes first
    request: {path: /cookie_sync, body: {bidders: [beta]}}
    want: {body: {bidder_status: [{usersync: {type: iframe, url: ~f%3Db}}]}}
  - name: unless the page filters it
    request: {path: /cookie_sync, body: {bidders: [beta], filterSettings: {iframe: {bidders: "*", filter: exclude}}}}
    want: &pixel {body: {bidder_status: [{usersync: {type: redirect, url: "https://beta.example/pixel"}}]}}
  - name: or the account does
    request: {path: /cookie_sync, body: {bidders: [beta], account: limits, filterSettings: {iframe: {bidders: [beta], filter: include}}}}
    want: *pixel
  - name: a filter can leave no kind
    request: {path: /cookie_sync, body: {bidders: [alpha], debug: true, filterSettings: {image: {bidders: [beta], filter: include}}}}
    want: {body: {bidder_status: [], debug: [{bidder: alpha, error: Rejected by request filter}]}}

  - name: a shared key is synced once
    request: {path: /cookie_sync, body: {bidders: [alpha, twin], debug: true}}
    want: {body: {bidder_status: [{usersync: {url: ~alpha.example}}], debug: [{error: Duplicate bidder synced as shared}]}}
  - name: a live id needs no sync
    request: {path: /cookie_sync, headers: {Cookie: "uids=eyJ0ZW1wVUlEcyI6eyJzaGFyZWQiOnsidWlkIjoicy0xIiwiZXhwaXJlcyI6IjIwOTktMDEtMDFUMDA6MDA6MDBaIn19fQ=="}, body: {bidders: [twin], debug: true}} # shared is s-1
    want: {body: {status: ok, bidder_status: [], debug: [{error: Already in sync}]}}
  - name: an expired id does
    request: {path: /cookie_sync, headers: {Cookie: "uids=eyJ0ZW1wVUlEcyI6eyJzaGFyZWQiOnsidWlkIjoicy0xIiwiZXhwaXJlcyI6IjIwMDEtMDEtMDFUMDA6MDA6MDBaIn19fQ=="}, body: {bidders: [twin]}}
    want: {body: {status: no_cookie, bidder_status: [{bidder: twin}]}}
  - name: other reasons to leave a bidder out
    request: {path: /cookie_sync, body: {bidders: [shy, paused, bare, nobody], gpp: DBABTA~1YNN, gpp_sid: 6, debug: true}}
    want: {body: {bidder_status: []}, has: [skipwhen, Sync disabled by config, No sync config, Unsupported bidder]}

  - name: the account's default limit
    request: {path: /cookie_sync, body: {bidders: [alpha, beta, shy], account: limits}}
    want: {body: {bidder_status: ["*"]}}
  - name: the account's greatest limit
    request: {path: /cookie_sync, body: {bidders: [alpha, beta, shy], account: limits, limit: 0}}
    want: {body: {bidder_status: ["*", "*"]}}
  - name: a cooperative sync goes by priority
    request: {path: /cookie_sync, body: {bidders: [alpha], coopSync: true, limit: 3}}
    want: {body: {bidder_status: [{bidder: alpha}, {bidder: beta}, {bidder: shy}]}}
  - name: the account's own groups, and only those
    request: {path: /cookie_sync, body: {bidders: [alpha], account: coop}}
    want: {body: {bidder_status: [{bidder: alpha}, {bidder: shy}]}}

  - name: TCF decides for each bidder
    request: {path: /cookie_sync, body: {bidders: [alpha, beta], gdpr: 1, gdpr_consent: CQvlDgAQvlDgAACABBENABFgAPIAAAAAAAAAAEoCAAAAAA.IAEoCA, debug: true}}
    want:
      body: {bidder_status: [{bidder: alpha}], debug: [{bidder: beta, reason: tcf, error: ~purpose 1}]}
      metrics: {'privacy_denied_total{activity="syncUser",component="beta",reason="tcf"}': 1}
  - name: the host needs consent too
    request: {path: /cookie_sync, body: {bidders: [alpha], gdpr: "1", gdpr_consent: CQvlDgAQvlDgAACABBENABFgAPIAAAAAAAAAAAoAAAAA.IAAo}}
    want: {body: {bidder_status: []}, metrics: {'cookie_sync_requests{status="gdpr_blocked_host_cookie"}': 1}}
  - name: an unreadable string is no consent
    request: {path: /cookie_sync, body: {bidders: [alpha], gdpr: 1, gdpr_consent: {not: a string}}}
    want: &none {body: {bidder_status: []}}
  - name: a US opt-out
    request: {path: /cookie_sync, body: {bidders: [alpha], us_privacy: 1YYN}}
    want: *none
  - name: a state's opt-out
    request: {path: /cookie_sync, body: {bidders: [alpha], gpp: DBABBg~BVYAAACA, gpp_sid: "8"}}
    want: *none
  - name: a denied bidder leaves its key to another
    request: {path: /cookie_sync, body: {bidders: [alpha, twin], account: rules}}
    want: {body: {bidder_status: [{bidder: twin}]}}
  - name: rules see Sec-GPC
    request: {path: /cookie_sync, headers: {Sec-GPC: "1"}, body: {bidders: [twin], account: rules}}
    want: *none
  - name: an opt-out
    request: {path: /cookie_sync, headers: {Cookie: uids=eyJvcHRvdXQiOnRydWV9}, body: {}}
    want: {status: 401, metrics: {'cookie_sync_requests{status="opt_out"}': 1}}

  - {name: a disabled account, request: {path: /cookie_sync, body: {account: closed}}, want: {status: 400, metrics: {'cookie_sync_requests{status="acct_blocked"}': 1}}}
  - {name: not JSON, request: {path: /cookie_sync, text: "{"}, want: {status: 400, has: [JSON]}}
  - {name: no body, request: {path: /cookie_sync, method: POST}, want: {status: 400, has: [JSON]}}
  - {name: bad gdpr, request: {path: /cookie_sync, body: {gdpr: 2}}, want: {status: 400, has: [gdpr must]}}
  - {name: bad gpp_sid, request: {path: /cookie_sync, body: {gpp_sid: [x]}}, want: {status: 400, has: [gpp_sid]}}
  - {name: bad limit, request: {path: /cookie_sync, body: {limit: many}}, want: {status: 400, has: [limit]}}
  - name: bad filter
    request: {path: /cookie_sync, body: {filterSettings: {image: {bidders: alpha, filter: include}}}}
    want: {status: 400, has: [filterSettings.image.bidders]}
  - name: a preflight
    request: {path: /cookie_sync, method: OPTIONS, headers: {Origin: "https://news.example", Access-Control-Request-Method: POST, Access-Control-Request-Headers: content-type}}
    want: {status: 204, headers: {Access-Control-Allow-Origin: "https://news.example", Access-Control-Allow-Credentials: "true"}}
