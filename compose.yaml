# `docker compose up --wait` serves the demo on http://127.0.0.1:8080.
services:
  mockop:
    build: .
    image: mockop
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      # A bundled name, or a mounted file such as /scenarios/scenario.yaml.
      MOCKOP_SCENARIO: ${MOCKOP_SCENARIO:-demo}
      MOCKOP_CONTROL_TOKEN: ${MOCKOP_CONTROL_TOKEN:-}
    volumes:
      - ./examples:/scenarios:ro
    read_only: true
    cap_drop: [ALL]
