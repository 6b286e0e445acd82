"""Any JSON value may arrive in any field."""

import pytest

from tests.api.work_packages.support import create, path, read, relate
from tests.api.work_packages.test_custom_fields import SCENARIO  # noqa: F401
from tests.support import link

VALUES = [
    *(None, True, -1, 1.5, 1e308, 10**400, "", "²", "0001-01-01", "9999-12-31", "P999999999D", "-P9D"),
    *([], [None], {}, {"raw": []}, {"href": 7}, link(None), link(path(10**40)), [link("/custom_options/0")]),
]


def names_of(resource):
    return [name for name in (*resource, *resource["_links"]) if name != "lockVersion"]


def assert_no_crash(answer):
    assert b"mockop has a bug" not in answer.body, answer


@pytest.mark.parametrize("value", VALUES, ids=lambda value: repr(value)[:20])
def test_in_a_work_package(mia, value):
    id = create(mia, startDate="2027-03-01", duration="P2D", estimatedTime="PT2H")
    relate(mia, create(mia), "follows", id, lag=-9)
    for name in names_of(mia.post(f"{path(id)}/form").embedded["payload"]):
        body = {"lockVersion": read(mia, id)["lockVersion"], "subject": "Knead", name: value}
        assert_no_crash(mia.post("/projects/1/work_packages/form", body))
        assert_no_crash(mia.post(f"{path(id)}/form", body))
        assert_no_crash(mia.patch(path(id), body))


@pytest.mark.parametrize("type", ["follows", "precedes"])
def test_in_a_relation(mia, type):
    source, target = create(mia), create(mia)
    own = relate(mia, create(mia), type, source).links["self"]["href"]
    for value in VALUES:
        for name in ("type", "lag", "description", "from", "to"):
            assert_no_crash(
                mia.post(f"{path(source)}/relations", {"type": type, "to": link(path(target)), name: value})
            )
            assert_no_crash(mia.patch(own, {name: value}))
