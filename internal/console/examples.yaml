# Each example works on a server with no config, and brings the policy of its account.
- title: "Auction: a reader in California"
  note: The policy keeps two bidders from user data in California, and gives precise location to one. Change "CA" to "NY".
  account: example
  request: |
    {
      "id": "california",
      "site": {"page": "https://news.example/story",
               "publisher": {"id": "example"}},
      "device": {
        "ip": "203.0.113.77",
        "geo": {"country": "USA", "region": "CA",
                "lat": 37.804363, "lon": -122.271111}
      },
      "user": {
        "id": "reader-7",
        "yob": 1984,
        "eids": [{"source": "news.example",
                  "uids": [{"id": "shared-7"}]}]
      },
      "regs": {"gdpr": 0, "us_privacy": "1YNN"},
      "imp": [{
        "id": "top",
        "banner": {"format": [{"w": 300, "h": 250}]},
        "ext": {"prebid": {"bidder": {
          "appnexus": {"placement_id": 4217},
          "openx": {"unit": "4217",
                    "delDomain": "news-d.openx.net"},
          "pubmatic": {"publisherId": "4217"},
          "sovrn": {"tagid": "4217"},
          "triplelift": {"inventoryCode": "news_top"}
        }}}
      }]
    }
  policy: |
    {
      "privacy": {
        "allowactivities": {
          "transmitUfpd": {
            "rules": [{
              "condition": {"componentName": ["openx", "sovrn"],
                            "geo": ["USA.CA"]},
              "allow": false
            }]
          },
          "transmitPreciseGeo": {
            "default": false,
            "rules": [{
              "condition": {"componentName": ["pubmatic"]},
              "allow": true
            }]
          }
        }
      }
    }

- title: "Auction: partial consent under GDPR"
  note: The reader consents to appnexus, openx and pubmatic, and not to precise location. Add "sovrn" to the exceptions.
  account: example
  request: |
    {
      "id": "germany",
      "site": {"page": "https://news.example/story",
               "publisher": {"id": "example"}},
      "device": {
        "ip": "203.0.113.77",
        "geo": {"country": "DEU", "city": "Berlin",
                "lat": 52.520008, "lon": 13.404954}
      },
      "user": {
        "id": "reader-7",
        "eids": [{"source": "news.example",
                  "uids": [{"id": "shared-7"}]}],
        "consent": "$CONSENT"
      },
      "regs": {"gdpr": 1},
      "imp": [{
        "id": "top",
        "banner": {"format": [{"w": 300, "h": 250}]},
        "ext": {"prebid": {"bidder": {
          "appnexus": {"placement_id": 4217},
          "openx": {"unit": "4217",
                    "delDomain": "news-d.openx.net"},
          "pubmatic": {"publisherId": "4217"},
          "sovrn": {"tagid": "4217"},
          "triplelift": {"inventoryCode": "news_top"}
        }}}
      }]
    }
  policy: |
    {
      "gdpr": {
        "purpose2": {"vendor_exceptions": ["triplelift"]}
      }
    }

- title: "Auction: Global Privacy Control"
  note: The browser sends Sec-GPC, and the policy honours it. Take the header out.
  account: example
  headers: "Sec-GPC: 1"
  request: |
    {
      "id": "gpc",
      "site": {"page": "https://news.example/story",
               "publisher": {"id": "example"}},
      "device": {"ip": "203.0.113.77",
                 "geo": {"country": "USA", "region": "CO"}},
      "user": {"id": "reader-7", "keywords": "cycling,travel"},
      "regs": {"gdpr": 0},
      "imp": [{
        "id": "top",
        "banner": {"format": [{"w": 300, "h": 250}]},
        "ext": {"prebid": {"bidder": {
          "appnexus": {"placement_id": 4217},
          "openx": {"unit": "4217",
                    "delDomain": "news-d.openx.net"},
          "pubmatic": {"publisherId": "4217"}
        }}}
      }]
    }
  policy: |
    {
      "privacy": {
        "allowactivities": {
          "syncUser": {
            "rules": [{"condition": {"gpc": "1"}, "allow": false}]
          },
          "transmitUfpd": {
            "rules": [{"condition": {"gpc": "1"}, "allow": false}]
          }
        }
      }
    }

- title: "Auction: a children's app"
  note: COPPA holds whatever the policy allows. Set "coppa" to 0.
  account: example
  request: |
    {
      "id": "coppa",
      "regs": {"gdpr": 0, "coppa": 1},
      "app": {"bundle": "example.puzzles",
              "publisher": {"id": "example"}},
      "device": {
        "ip": "203.0.113.77",
        "os": "android",
        "ifa": "6d92078a-8246-4ba4-ae5b-76104861e7dc",
        "geo": {"country": "USA", "region": "TX",
                "lat": 30.267153, "lon": -97.743057}
      },
      "user": {"id": "player-7"},
      "imp": [{
        "id": "top",
        "banner": {"format": [{"w": 320, "h": 50}]},
        "ext": {"prebid": {"bidder": {
          "appnexus": {"placement_id": 4217},
          "openx": {"unit": "4217",
                    "delDomain": "news-d.openx.net"},
          "pubmatic": {"publisherId": "4217"}
        }}}
      }]
    }
  policy: |
    {
      "privacy": {
        "allowactivities": {
          "transmitUfpd": {"default": true}
        }
      }
    }

- title: "Cookie sync: who may be synced"
  note: The reader consents to appnexus, openx and pubmatic, and the policy bars openx.
  account: example
  request: |
    {
      "account": "example",
      "bidders": ["appnexus", "openx", "pubmatic",
                  "sovrn", "triplelift"],
      "coopSync": false,
      "limit": 5,
      "gdpr": 1,
      "gdpr_consent": "$CONSENT"
    }
  policy: &no-openx-sync |
    {
      "privacy": {
        "allowactivities": {
          "syncUser": {
            "rules": [{
              "condition": {"componentName": ["openx"]},
              "allow": false
            }]
          }
        }
      }
    }

- title: "Set a user id: a barred bidder"
  note: The policy bars openx from syncing. Change the bidder to pubmatic.
  account: example
  request: /setuid?bidder=openx&uid=reader-7&account=example&gdpr=0
  policy: *no-openx-sync
