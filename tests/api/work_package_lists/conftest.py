import pytest

from tests.api.work_package_lists.orchard import SCENARIO


@pytest.fixture
def site(running_site):
    return running_site.load(SCENARIO)
