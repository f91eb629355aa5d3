# Needs DOMAIN and POSTGRES_PASSWORD (letters and digits) in docker/.env. See docs/running.md.
name: myolinks
services:
  proxy:
    image: caddy:2
    command: caddy reverse-proxy --from ${DOMAIN:?} --to clinic:8750
    ports: ["80:80", "443:443"]
    volumes: ["certificates:/data"]
    depends_on: [clinic]
    restart: unless-stopped
  clinic:
    build: { context: .., dockerfile: docker/Dockerfile }
    environment:
      MYOLINKS_URL: https://${DOMAIN:?}
      MYOLINKS_DATABASE_URL: postgresql://myolinks:${POSTGRES_PASSWORD:?}@database/myolinks
      MYOLINKS_WORKERS: ${WORKERS:-2}
      MYOLINKS_KEEP_SIGNAL_DAYS:
      MYOLINKS_METRICS_TOKEN:
      # No port is published, so only the proxy can say that a request was encrypted.
      FORWARDED_ALLOW_IPS: "*"
    volumes: ["data:/data"]
    ulimits: { nofile: 65536 }
    depends_on:
      database: { condition: service_healthy }
    restart: unless-stopped
  database:
    image: postgres:16
    environment:
      POSTGRES_USER: myolinks
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username myolinks
      interval: 5s
    volumes: ["database:/var/lib/postgresql/data"]
    restart: unless-stopped
volumes:
  certificates:
  data:
  database:
