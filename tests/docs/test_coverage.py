import re

import pytest

from mockop.api.resources.unserved import UNSERVED
from scripts import coverage_page
from tests.docs.manual import page


def test_the_page_is_up_to_date():
    assert page("coverage") == coverage_page.page(), "run `make docs/coverage.md`"


def test_every_unserved_route_answers_501(site):
    for path, methods in UNSERVED.items():
        for method in methods.split():
            answer = site.admin.send(method, re.sub(r"\{\w+}", "1", path))
            assert answer.error == (501, "NotImplemented"), f"{method} {path}"


@pytest.mark.parametrize(
    ("method", "path"),
    [("POST", "/meetings"), ("GET", "/sprints"), ("POST", "/relations"), ("GET", "/time_entries/activities")],
)
def test_a_route_that_openproject_lacks_is_not_found(site, method, path):
    assert site.admin.send(method, path).error == (404, "NotFound")
