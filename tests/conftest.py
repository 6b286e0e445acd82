import pytest
from hypothesis import settings

import mockop
from tests.support import Site

pytest_plugins = ["pytester"]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=30)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def running_site():
    with mockop.serve({}) as server:
        yield Site(server.url)


@pytest.fixture
def site(running_site, request):
    """A server on the test module's `SCENARIO`, which is YAML text. `site.load` gives it another."""
    return running_site.load(getattr(request.module, "SCENARIO", "{}"))
