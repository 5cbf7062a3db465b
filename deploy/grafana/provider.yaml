apiVersion: 1
providers:
  - {name: bidgate, type: file, options: {path: /etc/grafana/dashboards}}
