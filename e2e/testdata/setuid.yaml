# /setuid, /getuids and /optout. The TCF string gives purposes 1-4 and 7 to alpha (vendor 1) and not to beta.
config:
  recaptcha_secret: hush
  recaptcha_site_key: site-key
  recaptcha_url: $MOCK/captcha
  host_cookie: {domain: bidgate.example, opt_out_url: "https://host.example/out", family: beta, cookie_name: hostid}
  adapters:
    alpha: {userSync: {key: shared, redirect: {url: "https://alpha.example"}}}
    beta: {userSync: {key: beta, iframe: {url: "https://beta.example"}}}
files:
  accounts/closed.json: {disabled: true}
  accounts/never.json: {privacy: {allowactivities: {syncUser: {default: false}}}}

cases:
  - name: an id is stored
    request: {path: "/setuid?bidder=ALPHA&uid=a-1&gdpr=1&gdpr_consent=CQvlDgAQvlDgAACABBENABFgAPIAAAAAAAAAAEoCAAAAAA.IAEoCA"}
    want:
      headers: {Content-Type: image/png, Cache-Control: ~no-store}
      has: [uids=, Path=/, Domain=bidgate.example, Secure, SameSite=None]
      metrics: {'setuid_requests{status="ok"}': 1, 'syncer_sets{syncer="shared",status="ok"}': 1}
  - name: an iframe's answer is blank
    request: {path: "/setuid?bidder=beta&uid=b-1"}
    want: {headers: {Content-Type: text/html, Set-Cookie: "*"}, body: ""}
  - name: the bidder lacks consent
    request: {path: "/setuid?bidder=beta&uid=b-1&gdpr=1&gdpr_consent=CQvlDgAQvlDgAACABBENABFgAPIAAAAAAAAAAEoCAAAAAA.IAEoCA"}
    want: {status: 451, headers: {Set-Cookie: null}, has: [vendor 2], metrics: {'setuid_requests{status="privacy_blocked"}': 1}}
  - {name: no string, request: {path: "/setuid?bidder=alpha&uid=1&gdpr=1"}, want: &denied {status: 451, headers: {Set-Cookie: null}}}
  - {name: a US opt-out, request: {path: "/setuid?bidder=alpha&uid=1&us_privacy=1YYN"}, want: *denied}
  - {name: a state's opt-out, request: {path: "/setuid?bidder=alpha&uid=1&gpp=DBABBg~BVYAAACA&gpp_sid=8"}, want: *denied}
  - {name: the account's rule, request: {path: "/setuid?bidder=alpha&uid=1&account=never"}, want: *denied}

  - name: clearing needs no consent
    request: {path: "/setuid?bidder=alpha&gdpr=1", headers: &live {Cookie: "uids=eyJ0ZW1wVUlEcyI6eyJzaGFyZWQiOnsidWlkIjoicy0xIiwiZXhwaXJlcyI6IjIwOTktMDEtMDFUMDA6MDA6MDBaIn19fQ=="}} # shared is s-1
    want: &cleared {headers: {Set-Cookie: ~uids=eyJ0ZW1wVUlEcyI6e319;}, metrics: {'syncer_sets{status="cleared"}': 1}}
  - {name: nor a working account, request: {path: "/setuid?bidder=alpha&account=closed", headers: *live}, want: *cleared}
  - {name: but it never sets a first cookie, request: {path: "/setuid?bidder=alpha&gdpr=1"}, want: {headers: {Set-Cookie: null}}}

  - {name: opted out, request: {path: "/setuid?bidder=alpha&uid=1", headers: &out {Cookie: uids=eyJvcHRvdXQiOnRydWV9}}, want: {status: 401, headers: {Set-Cookie: null}}}
  - {name: an unknown bidder, request: {path: "/setuid?bidder=nobody&uid=1"}, want: {status: 400, has: [bidder], metrics: {'setuid_requests{status="syncer_unknown"}': 1}}}
  - {name: a disabled account, request: {path: "/setuid?bidder=alpha&uid=1&account=closed"}, want: {status: 400, headers: {Set-Cookie: null}}}
  - {name: bad f, request: {path: "/setuid?bidder=alpha&uid=1&f=x"}, want: {status: 400, has: ['"f"']}}
  - {name: bad gdpr, request: {path: "/setuid?bidder=alpha&uid=1&gdpr=yes"}, want: {status: 400, has: [gdpr]}}
  - {name: an id that is not text, request: {path: "/setuid?bidder=alpha&uid=%FF"}, want: {status: 400, has: [UTF-8]}}

  - {name: the ids, request: {path: /getuids, headers: {Cookie: "hostid=h-1; uids=eyJ0ZW1wVUlEcyI6eyJzaGFyZWQiOnsidWlkIjoicy0xIiwiZXhwaXJlcyI6IjIwOTktMDEtMDFUMDA6MDA6MDBaIn19fQ=="}}, want: {body: {buyeruids: {shared: s-1, beta: h-1}}}}
  - {name: no expired ids, request: {path: /getuids, headers: {Cookie: "uids=eyJ0ZW1wVUlEcyI6eyJzaGFyZWQiOnsidWlkIjoicy0xIiwiZXhwaXJlcyI6IjIwMDEtMDEtMDFUMDA6MDA6MDBaIn19fQ=="}}, want: {body: {buyeruids: null}}}

  - {name: the page has the captcha, request: {path: /static/optout.html}, want: {has: ['data-sitekey="site-key"', You have not opted out]}}
  - {name: the page shows an opt-out, request: {path: /static/optout.html, headers: *out}, want: {has: [Opt back in]}}
  - name: a solved captcha opts out
    request: {path: /optout, text: "optout=1&g-recaptcha-response=a%26b", headers: &form {Content-Type: application/x-www-form-urlencoded}}
    answers: {captcha: {body: {success: true}}}
    want:
      status: 301
      headers: {Location: "https://host.example/out", Set-Cookie: ~uids=eyJvcHRvdXQiOnRydWV9;}
      calls: {captcha: [{method: POST, body: "response=a%26b&secret=hush"}]}
  - name: a wrong answer
    request: &answered {path: /optout, text: "optout=1&g-recaptcha-response=x", headers: *form}
    answers: {captcha: {body: {success: false}}}
    want: &refused {status: 401, headers: {Set-Cookie: null}, lacks: [hush, 127.0.0.1]}
  - {name: a check that fails, request: *answered, answers: {captcha: {fault: reset}}, want: *refused}
  - name: the captcha cannot be skipped
    request: {path: /optout, text: "optout=1&confirm=1", headers: *form}
    want: {status: 301, headers: {Location: "https://bidgate.example/static/optout.html", Set-Cookie: null}}
