# Secrets, such as PBS_CACHE_REDIS_URL, come from the Secret named bidgate.
external_url: https://bidgate.example

metrics:
  prometheus: {port: 9100}

server:
  # Long enough for two readiness probes to fail and load balancers to notice.
  drain_delay_ms: 10000
  shutdown_timeout_ms: 10000

accounts:
  filesystem: {enabled: true, directorypath: /etc/bidgate}

gdpr:
  vendorlist: {cache_dir: /var/cache/bidgate}
