FROM python:3.13-slim AS build
WORKDIR /src
COPY pyproject.toml README.md LICENSE ./
COPY mockop mockop
COPY fixtures fixtures
COPY scenarios scenarios
RUN python -m venv --without-pip /opt/mockop \
    && python -m pip --python /opt/mockop/bin/python install --no-cache-dir .

FROM python:3.13-slim
COPY --from=build /opt/mockop /opt/mockop
# A volume that is mounted on /data starts with this owner, so that --state can write there.
RUN install -d -o 10001 -g 10001 /data
# A number, because Kubernetes cannot check runAsNonRoot against a name.
USER 10001:10001
WORKDIR /data
ENV PATH=/opt/mockop/bin:$PATH \
    MOCKOP_HOST=0.0.0.0
EXPOSE 8080
HEALTHCHECK --interval=2s --timeout=5s --start-period=30s CMD ["mockop", "health"]
ENTRYPOINT ["mockop"]
CMD ["serve"]
