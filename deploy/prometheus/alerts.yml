# docs/deploy.md says what to do about each alert.
groups:
  - name: bidgate
    rules:
      - alert: BidgateDown
        expr: absent(up{job="bidgate"} == 1)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No copy of bidgate can be scraped.

      - alert: BidgateErrors
        expr: |
          sum(rate(requests{job="bidgate", request_status=~"err|acctconfigerr"}[5m]))
          / sum(rate(requests{job="bidgate"}[5m])) > 0.01
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: More than 1% of auctions end in a server error.

      - alert: BidgateOverloaded
        expr: sum(rate(auctions_shed_total{job="bidgate"}[5m])) > 1
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Auctions are being refused with a 503.

      - alert: BidgatePanics
        expr: |
          sum(rate(handler_panics_total{job="bidgate"}[10m])) > 0
          or sum(rate(adapter_panics{job="bidgate"}[10m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A request or a bidder's code panicked.

      - alert: BidgateReloadFailed
        expr: config_last_reload_successful{job="bidgate"} == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: The config in force is older than the files.

      - alert: BidgateRestartNeeded
        expr: config_restart_needed{job="bidgate"} > 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: A changed key takes effect only after a restart.

      - alert: BidgateAccountsRefused
        expr: sum by (reason) (rate(account_lookup_failures_total{job="bidgate", reason=~"broken|unavailable"}[5m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Requests are refused because their account cannot be read.

      - alert: BidgateStoreFailing
        expr: |
          sum(rate(stored_account_errors{job="bidgate"}[5m])) > 0
          or sum(rate(stored_request_errors{job="bidgate"}[5m])) > 0
          or sum(rate(stored_amp_errors{job="bidgate"}[5m])) > 0
          or sum(rate(stored_response_errors{job="bidgate"}[5m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: A database or HTTP store keeps failing.

      - alert: BidgateBidderFailing
        expr: |
          sum by (adapter) (rate(adapter_errors{job="bidgate", adapter_error!="badinput"}[5m]))
          / (sum by (adapter) (rate(adapter_requests{job="bidgate"}[5m])) > 1) > 0.25
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: A bidder fails or times out in more than a quarter of its auctions.

      - alert: BidgateCacheFailing
        expr: |
          sum(rate(prebidcache_write_time_seconds_count{job="bidgate", success="false"}[5m]))
          / sum(rate(prebidcache_write_time_seconds_count{job="bidgate"}[5m])) > 0.05
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: More than 5% of writes to the creative cache fail.

      - alert: BidgateVendorListMissing
        expr: |
          sum(rate(privacy_requests_total{job="bidgate", signal="tcf_basic_fallback"}[5m]))
          / sum(rate(privacy_requests_total{job="bidgate", signal="tcf_in_scope"}[5m])) > 0.05
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: More than 5% of GDPR requests get only basic enforcement.

      - alert: BidgateConsentUnreadable
        expr: |
          sum(rate(privacy_requests_total{job="bidgate", signal="tcf_invalid"}[5m]))
          / sum(rate(privacy_requests_total{job="bidgate", signal="tcf_in_scope"}[5m])) > 0.05
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: More than 5% of GDPR requests have a consent string that cannot be used.

      - alert: BidgateRatesStale
        expr: time() - (currency_rates_updated_timestamp_seconds{job="bidgate"} > 0) > 86400
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Currency rates are more than a day old.

      - alert: BidgateAnalyticsDropping
        expr: sum by (adapter, reason) (rate(analytics_dropped_total{job="bidgate"}[5m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: An analytics adapter is losing records.

      - alert: BidgateModuleFailing
        expr: |
          sum by (module) (rate(module_faults_total{job="bidgate"}[5m]))
          / scalar(sum(rate(requests{job="bidgate"}[5m])) > 0) > 0.05
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: A module's hooks fail or are late more than once in 20 auctions.
