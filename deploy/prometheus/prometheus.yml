# For the Compose file. Elsewhere, take alerts.yml and name the job bidgate.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: bidgate
    dns_sd_configs:
      - {names: [bidgate], type: A, port: 9100}
