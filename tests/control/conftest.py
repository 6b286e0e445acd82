import pytest

from tests.control.support import APOLLO
from tests.support import Site


@pytest.fixture
def site(mockop):
    """Unlike the usual one, it has no snapshots or sandboxes of earlier tests."""
    return Site(mockop.url).load(APOLLO)
