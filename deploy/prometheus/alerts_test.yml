# Run with: promtool test rules alerts_test.yml
# Unless it says otherwise, each test has a healthy hour and then a bad one.
rule_files: [alerts.yml]
tests:
  - name: BidgateDown
    interval: 1m
    input_series:
      - {series: 'up{job="bidgate", instance="a"}', values: 1x59 0x61}
    alert_rule_test:
      - {alertname: BidgateDown, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateDown
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No copy of bidgate can be scraped.

  - name: BidgateErrors
    interval: 1m
    input_series:
      - {series: 'requests{job="bidgate", instance="a", request_status="ok"}', values: 0+1000x120}
      - {series: 'requests{job="bidgate", instance="a", request_status="err"}', values: 0+1x59 60+100x60}
    alert_rule_test:
      - {alertname: BidgateErrors, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateErrors
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: More than 1% of auctions end in a server error.

  - name: BidgateOverloaded
    interval: 1m
    input_series:
      - {series: 'auctions_shed_total{job="bidgate", instance="a"}', values: 0+1x59 60+600x60}
    alert_rule_test:
      - {alertname: BidgateOverloaded, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateOverloaded
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: Auctions are being refused with a 503.

  - name: BidgatePanics
    interval: 1m
    input_series:
      - {series: 'handler_panics_total{job="bidgate", instance="a"}', values: 0x120}
      - {series: 'adapter_panics{job="bidgate", instance="a"}', values: 0x59 0+1x60}
    alert_rule_test:
      - {alertname: BidgatePanics, eval_time: 59m, exp_alerts: []}
      - alertname: BidgatePanics
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: A request or a bidder's code panicked.

  - name: BidgateReloadFailed
    interval: 1m
    input_series:
      - {series: 'config_last_reload_successful{job="bidgate", instance="a"}', values: 1x59 0x61}
    alert_rule_test:
      - {alertname: BidgateReloadFailed, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateReloadFailed
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: warning, job: bidgate, instance: a}
            exp_annotations:
              summary: The config in force is older than the files.

  - name: BidgateRestartNeeded
    interval: 1m
    input_series:
      - {series: 'config_restart_needed{job="bidgate", instance="a"}', values: 0x59 1x61}
    alert_rule_test:
      - {alertname: BidgateRestartNeeded, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateRestartNeeded
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: warning, job: bidgate, instance: a}
            exp_annotations:
              summary: A changed key takes effect only after a restart.

  - name: BidgateAccountsRefused
    interval: 1m
    input_series:
      - {series: 'account_lookup_failures_total{job="bidgate", instance="a", reason="disabled"}', values: 0+60x120}
      - {series: 'account_lookup_failures_total{job="bidgate", instance="a", reason="unavailable"}', values: 0x59 0+5x60}
    alert_rule_test:
      - {alertname: BidgateAccountsRefused, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateAccountsRefused
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: critical, reason: unavailable}
            exp_annotations:
              summary: Requests are refused because their account cannot be read.

  - name: BidgateStoreFailing
    interval: 1m
    input_series:
      - {series: 'stored_account_errors{job="bidgate", instance="a"}', values: 0x120}
      - {series: 'stored_amp_errors{job="bidgate", instance="a"}', values: 0x59 0+5x60}
    alert_rule_test:
      - {alertname: BidgateStoreFailing, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateStoreFailing
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: A database or HTTP store keeps failing.

  - name: BidgateBidderFailing
    interval: 1m
    input_series:
      - {series: 'adapter_requests{job="bidgate", instance="a", adapter="x"}', values: 0+600x120}
      - {series: 'adapter_errors{job="bidgate", instance="a", adapter="x", adapter_error="timeout"}', values: 0+6x59 360+300x60}
      - {series: 'adapter_requests{job="bidgate", instance="a", adapter="quiet"}', values: 0+1x120}
      - {series: 'adapter_errors{job="bidgate", instance="a", adapter="quiet", adapter_error="timeout"}', values: 0+1x120}
    alert_rule_test:
      - {alertname: BidgateBidderFailing, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateBidderFailing
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: warning, adapter: x}
            exp_annotations:
              summary: A bidder fails or times out in more than a quarter of its auctions.

  - name: BidgateCacheFailing
    interval: 1m
    input_series:
      - {series: 'prebidcache_write_time_seconds_count{job="bidgate", instance="a", success="true"}', values: 0+60x120}
      - {series: 'prebidcache_write_time_seconds_count{job="bidgate", instance="a", success="false"}', values: 0x59 0+30x60}
    alert_rule_test:
      - {alertname: BidgateCacheFailing, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateCacheFailing
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: More than 5% of writes to the creative cache fail.

  - name: BidgateVendorListMissing
    interval: 1m
    input_series:
      - {series: 'privacy_requests_total{job="bidgate", instance="a", signal="tcf_in_scope"}', values: 0+60x120}
      - {series: 'privacy_requests_total{job="bidgate", instance="a", signal="tcf_basic_fallback"}', values: 0+1x59 60+30x60}
    alert_rule_test:
      - {alertname: BidgateVendorListMissing, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateVendorListMissing
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: More than 5% of GDPR requests get only basic enforcement.

  - name: BidgateConsentUnreadable
    interval: 1m
    input_series:
      - {series: 'privacy_requests_total{job="bidgate", instance="a", signal="tcf_in_scope"}', values: 0+60x120}
      - {series: 'privacy_requests_total{job="bidgate", instance="a", signal="tcf_invalid"}', values: 0+1x59 60+30x60}
    alert_rule_test:
      - {alertname: BidgateConsentUnreadable, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateConsentUnreadable
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: More than 5% of GDPR requests have a consent string that cannot be used.

  - name: BidgateRatesStale
    # One fetch, a minute after the start.
    interval: 1m
    input_series:
      - {series: 'currency_rates_updated_timestamp_seconds{job="bidgate", instance="a"}', values: 60x1500}
      - {series: 'currency_rates_updated_timestamp_seconds{job="bidgate", instance="fetching-off"}', values: 0x1500}
    alert_rule_test:
      - {alertname: BidgateRatesStale, eval_time: 23h, exp_alerts: []}
      - alertname: BidgateRatesStale
        eval_time: 25h
        exp_alerts:
          - exp_labels: {severity: warning, job: bidgate, instance: a}
            exp_annotations:
              summary: Currency rates are more than a day old.

  - name: BidgateAnalyticsDropping
    interval: 1m
    input_series:
      - {series: 'analytics_dropped_total{job="bidgate", instance="a", adapter="http", reason="queue_full"}', values: 0x59 0+5x60}
    alert_rule_test:
      - {alertname: BidgateAnalyticsDropping, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateAnalyticsDropping
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: warning, adapter: http, reason: queue_full}
            exp_annotations:
              summary: An analytics adapter is losing records.

  - name: BidgateModuleFailing
    interval: 1m
    input_series:
      - {series: 'requests{job="bidgate", instance="a"}', values: 0+60x120}
      - {series: 'module_faults_total{job="bidgate", instance="a", module="a.b"}', values: 0+1x59 60+30x60}
    alert_rule_test:
      - {alertname: BidgateModuleFailing, eval_time: 59m, exp_alerts: []}
      - alertname: BidgateModuleFailing
        eval_time: 119m
        exp_alerts:
          - exp_labels: {severity: warning, module: a.b}
            exp_annotations:
              summary: A module's hooks fail or are late more than once in 20 auctions.
