# Each shard of the matrix gets a mockop of its own. The job waits for the image's health check.
name: tests
on: [push]

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        shard: [1, 2, 3, 4]
    services:
      mockop:
        image: registry.example.com/mockop:0.1.0
        ports: ["8080:8080"]
        env:
          MOCKOP_MAX_FILE_SIZE: 1 MiB
    env:
      OPENPROJECT_URL: http://127.0.0.1:8080
      OPENPROJECT_API_KEY: admin-key
    steps:
      - uses: actions/checkout@v4
      # A service starts before the checkout, so the repository's scenario is sent rather than mounted.
      - run: curl --fail-with-body -X PUT --data-binary @tests/scenario.yaml "$OPENPROJECT_URL/__mockop/scenario"
      - run: npm ci && npm test -- --shard=${{ matrix.shard }}/4
