import pytest


@pytest.fixture
def mia(site):
    """She administers both projects."""
    return site.user("mia")


@pytest.fixture
def ben(site):
    """He is a member of the bakery, and does not see the mill."""
    return site.user("ben")
