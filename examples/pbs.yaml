# yaml-language-server: $schema=../docs/schemas/pbs.schema.json
# A small working config. Run it from this folder: go run ..
external_url: http://localhost:8000

metrics:
  prometheus: {port: 9100}

accounts:
  filesystem: {enabled: true, directorypath: data}
stored_requests:
  filesystem: {enabled: true, directorypath: data}

gdpr:
  # A request that says nothing of GDPR, from an unknown country, is in scope.
  default_value: "1"

account_defaults:
  privacy:
    allowactivities:
      syncUser:
        rules:
          - {condition: {gpc: "1"}, allow: false}

adapters:
  # A bidder that speaks plain OpenRTB needs no file of its own.
  acme:
    aliasOf: generic
    endpoint: http://localhost:9000/bid
    gvlVendorID: 4001
