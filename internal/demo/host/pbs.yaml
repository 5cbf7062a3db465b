# The demo's server. The variables that start with DEMO_ are filled in before it starts.
host: 127.0.0.1
port: ${DEMO_PORT}
admin_port: ${DEMO_ADMIN_PORT}
external_url: http://127.0.0.1:${DEMO_PORT}
reload: {watch: false}
recaptcha_url: ${DEMO_SITE}/recaptcha
currency_converter: {fetch_url: ""}

accounts:
  filesystem: {enabled: true, directorypath: ${DEMO_DATA}}
stored_requests:
  filesystem: {enabled: true, directorypath: ${DEMO_DATA}}

gdpr:
  default_value: "1"
  vendorlist: {base_url: "${DEMO_SITE}/vendor-lists", cache_dir: ${DEMO_VENDOR_LISTS}}

adapters:
  acme:
    aliasOf: generic
    endpoint: ${DEMO_SITE}/bidders/acme/bid
    gvlVendorID: 1
    userSync:
      key: acme
      redirect: {url: "${DEMO_SITE}/bidders/acme/sync?next={{.RedirectURL}}", userMacro: $UID}
  globex:
    aliasOf: generic
    endpoint: ${DEMO_SITE}/bidders/globex/bid
    gvlVendorID: 2
    userSync:
      key: globex
      redirect: {url: "${DEMO_SITE}/bidders/globex/sync?next={{.RedirectURL}}", userMacro: $UID}
  initech:
    aliasOf: generic
    endpoint: ${DEMO_SITE}/bidders/initech/bid
    gvlVendorID: 3
    userSync:
      key: initech
      redirect: {url: "${DEMO_SITE}/bidders/initech/sync?next={{.RedirectURL}}", userMacro: $UID}
