# Two copies of bidgate, on ports 8000 and 8001, with all that they can use.
# Put POSTGRES_PASSWORD and GRAFANA_PASSWORD in the environment or in .env.
name: bidgate

services:
  bidgate:
    build: ../..
    deploy: {replicas: 2}
    ports: ["127.0.0.1:8000-8001:8000"]
    mem_limit: 1g
    read_only: true
    restart: unless-stopped
    stop_grace_period: 30s
    volumes:
      - ../sql/pbs.yaml:/etc/config/pbs.yaml:ro
    environment:
      PBS_EXTERNAL_URL: http://localhost:8000
      PBS_METRICS_PROMETHEUS_PORT: "9100"
      PBS_CACHE_REDIS_URL: redis://redis:6379/0
      PBS_ACCOUNTS_DATABASE_CONNECTION_HOST: postgres
      PBS_STORED_REQUESTS_DATABASE_CONNECTION_HOST: postgres
      PBS_STORED_RESPONSES_DATABASE_CONNECTION_HOST: postgres
      PBS_ACCOUNTS_DATABASE_CONNECTION_PASSWORD: &password ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
      PBS_STORED_REQUESTS_DATABASE_CONNECTION_PASSWORD: *password
      PBS_STORED_RESPONSES_DATABASE_CONNECTION_PASSWORD: *password
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}

  postgres:
    image: docker.io/library/postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: bidgate
      POSTGRES_USER: bidgate
      POSTGRES_PASSWORD: *password
    volumes:
      - ../sql/postgres.sql:/docker-entrypoint-initdb.d/bidgate.sql:ro
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which opens only after the schema is loaded.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, bidgate]
      interval: 2s
      retries: 30

  redis:
    image: docker.io/library/redis:7
    restart: unless-stopped
    # Creatives live for minutes, so nothing is saved to disk.
    command: [redis-server, --save, "", --maxmemory, 256mb, --maxmemory-policy, volatile-ttl]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 30

  prometheus:
    image: docker.io/prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ../prometheus:/etc/prometheus:ro
      - prometheus:/prometheus

  grafana:
    image: docker.io/grafana/grafana:12.0.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set GRAFANA_PASSWORD}
    volumes:
      - ../grafana/datasource.yaml:/etc/grafana/provisioning/datasources/bidgate.yaml:ro
      - ../grafana/provider.yaml:/etc/grafana/provisioning/dashboards/bidgate.yaml:ro
      - ../grafana/bidgate.json:/etc/grafana/dashboards/bidgate.json:ro

volumes:
  postgres:
  prometheus:
