# Build from the project's root: docker build -f docker/Dockerfile .
FROM python:3.11-slim AS build
COPY . /src
RUN python -m venv /opt/myolinks && /opt/myolinks/bin/pip install --no-cache-dir -c /src/constraints.txt /src

FROM python:3.11-slim
RUN useradd --system --create-home --home-dir /data myolinks
COPY --from=build /opt/myolinks /opt/myolinks
USER myolinks
ENV PATH=/opt/myolinks/bin:$PATH MYOLINKS_DATA_DIR=/data
VOLUME /data
EXPOSE 8750
HEALTHCHECK CMD ["python", "-c", "import urllib.request as u; u.urlopen('http://127.0.0.1:8750/readyz')"]
CMD ["myolinks", "serve", "--host", "0.0.0.0", "--no-browser"]
