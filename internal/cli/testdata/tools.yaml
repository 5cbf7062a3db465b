files:
  pbs.yaml: |
    accounts: {filesystem: {enabled: true, directorypath: .}}
    stored_requests: {filesystem: {enabled: true, directorypath: .}}
    gdpr: {default_value: "0"}
    adapters:
      alpha:
        aliasOf: generic
        endpoint: https://alpha.example/bid
        gvlVendorID: 1
        userSync: {key: alpha, redirect: {url: "https://alpha.example/sync?r={{.RedirectURL}}", userMacro: $UID}}
      beta:
        aliasOf: generic
        endpoint: https://beta.example/bid
        gvlVendorID: 2
        userSync: {key: beta, redirect: {url: "https://beta.example/sync?r={{.RedirectURL}}", userMacro: $UID}}
  accounts/1.json: |
    {"privacy": {"allowactivities": {
      "syncUser": {"rules": [{"condition": {"componentName": ["beta"]}, "allow": false}]},
      "transmitUfpd": {"rules": [{"condition": {"componentName": ["beta"]}, "allow": false}]}}}}
  open.json: "{}"
  request.json: &request '{"id":"r","site":{"page":"https://a.example/","publisher":{"id":"1"}},"user":{"id":"user-7"},"imp":[{"id":"i","banner":{"w":1,"h":1},"ext":{"prebid":{"bidder":{"alpha":{},"beta":{}}}}}]}'
  stored_requests/tag.json: *request
  list.json: &list '{"gvlSpecificationVersion":3,"vendorListVersion":7,"tcfPolicyVersion":5,"vendors":{"1":{"id":1,"name":"Alpha","purposes":[1]}}}'
  consent.yaml: |
    tests:
      - {name: consent, signals: {purposes: [2], vendors: [1]}, want: {alpha: {fetchBids: allow}}}

cases:
  - {name: check a clean host, run: check, has: ["ok: 3 files checked", "ccpa.enforce: not set"]}
  - name: check finds a broken account of the host
    run: check
    files: {accounts/2.json: "{\n\"disabled\": \"maybe\"}", accounts/3.json: "{\n\n,"}
    exit: 1
    has: ["accounts/2.json:2: error: disabled: want true or false", "accounts/3.json:3: error: not valid JSON", "2 errors and 0 warnings"]
  - name: check warns of what is probably wrong
    run: check a.json
    files:
      a.json: |
        {"gdpr": {"enabled": false},
         "privacy": {"allowactivities": {
           "fetchBid": {},
           "syncUser": {"rules": [
             {"allow": true},
             {"condition": {"componentName": ["alpah"]}, "allow": false},
             {"condition": {"gppSi": [7]}, "allow": false}]}}}}
    exit: 1
    has: ["a.json:1: warning: gdpr.enabled: GDPR is not enforced", "a.json:3: warning:", "a.json:6: warning: privacy.allowactivities.syncUser.rules[1]: the rule is never reached", '"alpha"', '"fetchBids"', '"gppSid"']
  - {name: check may allow warnings, run: check --allow-warnings --json a.json, files: {a.json: '{"ccpa": {"enabled": false}}'}, has: ['"key": "ccpa.enabled"', '"errors": []']}
  - name: check lists how a Prebid Server config differs
    run: check old/prod.yaml
    files: {old/prod.yaml: "port: 8000\nccpa: {enforce: true}\nmetrics:\n  influxdb: {host: db}\ngdpr: {non_standard_publishers: [a]}\n"}
    exit: 1
    has: ["prod.yaml:4: metrics.influxdb: only Prebid Server", "prod.yaml:5: gdpr.non_standard_publishers: these accounts", "US sections of GPP are enforced", "0 errors and 1 warning"]
    lacks: [ccpa.enforce]
  - {name: check a broken host, run: check, files: {pbs.yaml: "\nport: many"}, exit: 1, has: ["pbs.yaml:2: error: port"]}
  - name: check warns of a bidder with no vendor id
    run: check
    files: {pbs.yaml: "gdpr: {gvl_mapping: {mapped: 3}}\nadapters:\n  noid: {aliasOf: generic, endpoint: 'https://n.example'}\n  mapped: {aliasOf: generic, endpoint: 'https://m.example'}"}
    exit: 1
    has: ['pbs.yaml:3: warning: adapters.noid: bidder "noid" has no vendor id']
    lacks: ['"mapped"']
  - name: check warns of a file's alias with no vendor id
    run: check
    files: &aliased
      pbs.yaml: "bidders_dir: bidders"
      bidders/acme.yaml: |
        endpoint: https://acme.example/bid
        platform: teqblaze
        gvlVendorID: 1
        aliases: {acmeOld: {}, acmeNew: {gvlVendorID: 2}}
    exit: 1
    has: &aliasWarning ['bidders/acme.yaml: warning: aliases.acmeOld: bidder "acmeOld" has no vendor id', 0 errors and 1 warning]
  - {name: check warns of that alias when given the file, run: check bidders/acme.yaml, files: *aliased, exit: 1, has: *aliasWarning}
  - name: check stored requests and imps
    run: check
    files: {stored_imps/a.json: "{\"banner\":\n{\"w\": []}}", stored_imps/b.json: '{"ext": {"prebid": {"bidder": {"alpah": {}, "openx": {}}}}}'}
    exit: 1
    has: ["stored_imps/a.json:2: error: banner.w:", 'did you mean "alpha"', "warning: ext.prebid.bidder.openx: param"]
  - name: check a bidder file
    run: check --json bidders
    files: {bidders/acme.yaml: "endpoint: https://acme.example\ncapabilites: {}\n"}
    exit: 1
    has: ['"file": "bidders/acme.yaml", "line": 2']
  - {name: check a missing path, run: check nothing.json, exit: 2, has: [nothing.json]}
  - {name: check a folder with nothing to check, run: check empty, files: {empty/notes.txt: x}, exit: 2}
  - {name: check keeps a key as text, run: check a.json, files: {a.json: '{"\u001b[2J\u202e": 1}'}, exit: 1, has: ['\x1b[2J']}

  - name: explain an auction
    run: explain request.json
    has: ['under account "1"', "alpha allow allow allow allow allow allow called", "beta DENY allow DENY DENY allow allow called", "beta: the rule at privacy.allowactivities.transmitUfpd.rules[0] denies it", "removes user.id"]
  - {name: explain standard input under a trial account, run: explain --account open.json, stdin: *request, has: ["beta allow allow allow"], lacks: [DENY]}
  - {name: explain shows a scrubbed call, run: explain --show BETA request.json, has: ["POST https://beta.example/bid", '"id":"r"'], lacks: [user-7]}
  - {name: explain shows a whole call, run: explain --show alpha request.json, has: [user-7]}
  - name: explain shows valid JSON for a request that is laid out
    run: explain --show alpha
    stdin: "{\"id\":\"r\",\"site\":{\"page\":\"p\"},\"imp\":[{\"id\":\"i\",\"banner\":{\"w\":1,\"h\":1},\"ext\":{\"alpha\":{\n\t\"a\":1}}}]}"
    has: ['"bidder":{"a":1}']
  - {name: explain as JSON, run: explain --json request.json, has: ['"changes": [ { "path": "user.id", "before": "user-7" } ]', '"access": "deny"', '"basic_enforcement": false']}
  - name: explain has no call for a blocked bidder
    run: explain --show alpha --account a.json request.json
    files: {a.json: '{"privacy": {"allowactivities": {"fetchBids": {"default": false}}}}'}
    exit: 1
    has: ["alpha: not called: fetchBids is denied"]
  - name: explain an AMP URL with basic enforcement
    run: explain /openrtb2/amp?tag_id=tag&gdpr_applies=true&consent_type=2&consent_string=CQaacMAQaacMAEsABBENACFoAMAAAAAAAAYgAFgAgAWACAAA.IAFgAgAA
    has: ["amp; GDPR applies", "the user did not consent to vendor 1", "Judged by basic enforcement"]
  - {name: explain a cookie sync, run: explain -, stdin: '{"account": "1", "bidders": ["beta", "alpha", "nobody"]}', has: ["alpha allow offered a sync (redirect) beta DENY left out nobody - left out: Unsupported bidder"]}
  - {name: explain a sync over its limit, run: explain, stdin: '{"bidders": ["beta", "alpha"], "limit": 1}', has: ["left out: the limit was reached"]}
  - {name: explain setuid, run: "explain https://pbs.example/setuid?bidder=alpha&uid=1&us_privacy=1YYN", has: ["alpha DENY its id is refused with status 451", "opted out of sale"]}
  - {name: explain the clearing of an id, run: "explain /setuid?bidder=beta&account=1", has: [always allowed]}
  - {name: explain broken JSON, run: explain a.json, files: {a.json: "{\n\"imp\": ]"}, exit: 1, has: ["a.json:2: not valid JSON"]}
  - {name: explain a refused request, run: explain, stdin: '{"id": "r"}', exit: 1, has: [the server would refuse]}
  - {name: explain a broken trial account, run: explain --account a.json request.json, files: {a.json: "{\n\"disabled\": 3}"}, exit: 1, has: ["a.json:2: disabled"]}
  - name: explain warns of a trial account with the line
    run: explain --account a.json request.json
    files: {a.json: "{\n\"disbled\": true}"}
    has: ["a.json:2: warning: disbled", called]
  - {name: explain a disabled trial account, run: explain --account a.json request.json, files: {a.json: '{"disabled": true}'}, exit: 1, has: [the server would refuse]}
  - {name: explain another route, run: "explain /status?x=1", exit: 1, has: [want a URL of]}
  - {name: explain keeps a name as text, run: explain, stdin: '{"account": "\u001b[2J", "bidders": ["\u001b]0;x\u202e"]}', has: ['\x1b]0;x\u202e']}
  - {name: explain with a bad header, run: explain -H nocolon request.json, exit: 2}
  - {name: explain with a missing list, run: explain --vendor-list gone.json request.json, exit: 2}

  - {name: test says when enforcement is basic, run: test consent.yaml, has: ["ok consent (basic enforcement)", "1 test passed"]}
  - name: test fails with the line and the reason
    run: test --vendor-list list.json consent.yaml
    exit: 1
    has: ["FAIL consent", "consent.yaml:2: alpha fetchBids: want allow, got deny (tcf)", "does not declare it", "1 of 1 test failed"]
    lacks: [basic enforcement]
  - name: test wants the right reason
    run: test --json t/a.yaml
    files: {t/a.yaml: "account: ../accounts/1.json\ntests:\n- {signals: {coppa: true}, want: {beta: {transmitUfpd: coppa}, alpha: {transmitUfpd: coppa}}}"}
    exit: 1
    has: ['"component": "beta"', '"reason": "activity_rule"', '"failed": 1']
    lacks: ['"alpha"']
  - name: test refuses a misspelt signal
    run: test a.yaml
    files: {a.yaml: "tests:\n- signals: {purpose: [1]}\n  want: {alpha: {fetchBids: deny}}"}
    exit: 1
    has: ['a.yaml:2: error: tests[0].signals.purpose: unknown key; did you mean "purposes"?']
  - name: test refuses what could not fail
    run: test a.yaml
    files:
      a.yaml: |
        tests:
        - want: {alpah: {fetchBids: allow}}
        - want: {alpha: {fetchBid: allow, enrichUfpd: allow, syncUser: maybe}}
        - name: nothing
        - {signals: {us: {section: usca, sale_optout: true}}, want: {alpha: {syncUser: allow}}}
        - {signals: {geo: California}, want: {alpha: {syncUser: allow}}}
        - {account: {disabled: 3}, want: {alpha: {syncUser: allow}}}
    exit: 1
    has: ['did you mean "alpha"', 'did you mean "fetchBids"', never asks this, "want one of allow", "a.yaml:4: error: tests[2].want: the test wants nothing", "a.yaml:5: error: tests[3].signals.us", "tests[4].signals.geo", "a.yaml:7: error: tests[5].account.disabled"]
  - {name: test an empty file, run: test a.yaml, files: {a.yaml: ""}, exit: 1, has: [the file has no test]}
  - {name: a mistyped command gets the nearest, run: chek, exit: 2, has: ["this? check"]}
  - {name: test needs a file, run: test, exit: 2}

  - {name: diff finds no change, run: diff open.json open.json request.json, has: ["1 request replayed, 0 with a change"]}
  - name: diff counts gains and skips bad lines
    run: diff accounts/1.json open.json -
    stdin: |
      not json

      {"id":"r","site":{"page":"p"},"ext":{"prebid":{"aliases":{"b2":"beta"}}},"imp":[{"id":"i","banner":{"w":1,"h":1},"ext":{"prebid":{"bidder":{"b2":{},"beta":{}}}}}]}
      {"version":1,"type":"auction","signals":{"gdpr":0},"auction":{"bidders":[{"code":"beta"}]}}
      {"version":1,"type":"auction","signals":{"coppa":true},"auction":{"bidders":[{"code":"beta"}]}}
      {"version":1,"type":"event","signals":{}}
      {"version":9,"signals":{}}
    exit: 1
    has: ["3 requests replayed", "beta syncUser 3 3 0", "beta transmitUfpd 3 2 0", "line 3 b2 gains transmitUfpd", "1 line passed over", "2 bad lines skipped"]
  - {name: diff counts losses, run: diff --json open.json accounts/1.json request.json, exit: 1, has: ['"lose": { "requests": 1, "example": { "line": 1']}
  - {name: diff picks a publisher, run: diff --publisher 2 open.json accounts/1.json request.json, exit: 1, has: [no request could be replayed]}
  - {name: diff needs three files, run: diff open.json open.json, exit: 2}

  - {name: bidders, run: bidders, has: ["alpha enabled 1 generic site, app, dooh: banner", "generic aliases only"]}
  - {name: bidders as JSON, run: bidders --json, has: ['"code": "openx"', '"name": "delDomain"', '"missing": [']}
  - {name: try with example params, run: bidders try kargo request.json, has: [POST https://, "Content-Encoding: gzip", example params were used]}
  - {name: try obeys the policy, run: bidders try beta request.json, has: ["POST https://beta.example/bid"], lacks: [user-7, example params]}
  - {name: try an unknown bidder, run: bidders try alpah request.json, exit: 1, has: ['did you mean "alpha"']}
  - name: try hides the host's secret
    run: bidders try acme request.json
    files:
      pbs.yaml: "{bidders_dir: b, gdpr: {default_value: '0'}}"
      b/acme.yaml: "{endpoint: 'https://acme.example', capabilities: {site: {mediaTypes: [banner]}}, headers: {Authorization: hunter2}}"
    has: ["Authorization: (hidden)"]
    lacks: [hunter2]
  - {name: try with params that are no object, run: "bidders try --params [1] alpha request.json", exit: 2}
  - {name: try with null for params, run: "bidders try --params null alpha request.json", exit: 2}
  - name: try puts the params in place of those in imp.ext.CODE
    run: bidders try --params '{"zone":"fresh"}' alpha -
    stdin: '{"id":"r","site":{"page":"https://a.example/"},"imp":[{"id":"i","banner":{"w":1,"h":1},"ext":{"alpha":{"zone":"stale"}}}]}'
    has: [fresh]
    lacks: [stale]
  - name: try does not drop params that no imp can take
    run: bidders try --params '{"zone":"fresh"}' alpha /openrtb2/amp?tag_id=tag
    exit: 1
    has: [no imp of its own]

  - name: consent takes its names from the cache of --config
    run: consent --config other.yaml CQvlDgAQvlDgAACABBENAHFgAAAAAAAAAAAAAAoAAAAA.IAAo
    files:
      other.yaml: "gdpr: {vendorlist: {cache_dir: cache}}"
      cache/v3/vendor-list-v7.json: *list
    has: [names from list 7, Alpha]
  - {name: consent with a missing config, run: consent --config gone.yaml 1YYN, exit: 2, has: [--config, gone.yaml]}
