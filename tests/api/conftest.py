import pytest


@pytest.fixture
def ada(site):
    return site.user("ada")
