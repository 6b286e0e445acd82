"""Whatever arrives in a field that a dialect reads, the answer is no crash."""

import pytest

from tests.dialects.world import world_in

VALUES = [None, True, -1, 10**30, 1.5, "", "x", "://", [], [[]], {}, {"raw": []}, {"href": {}}, {"a": None}]
BASE = {"_type": "WorkPackage", "lockVersion": 0}


def as_element(**element):
    return {"_embedded": {"elements": [{"originData": {"id": 1, "name": "a"}} | element]}}


WRITES = {
    "reference": [
        ("PATCH /activities/2", lambda value: value),
        ("PATCH /activities/2", lambda value: {"comment": value}),
        (
            "PATCH /work_packages/5",
            lambda value: BASE | {"_links": {"project": {"href": "/api/v3/projects/3"}, "type": value}},
        ),
        ("POST /work_packages/5/form", lambda value: BASE | {"_links": {"parent": value}}),
        ("POST /work_packages/1/file_links", lambda value: {"_embedded": {"elements": value}}),
        ("POST /work_packages/1/file_links", lambda value: as_element(_links=value)),
        ("POST /work_packages/1/file_links", lambda value: as_element(_links={"storage": {"href": value}})),
    ],
    "draft-2014": [
        ("PATCH /activities/2", lambda value: {"comment": {"raw": value}}),
        ("POST /work_packages/1/activities", lambda value: {"comment": value}),
        ("POST /work_packages/1/watchers", lambda value: {"user_id": value}),
        ("PATCH /work_packages/2", lambda value: value),
        ("PATCH /work_packages/2", lambda value: dict.fromkeys(BASE, value)),
        ("PATCH /work_packages/2", lambda value: {"lockVersion": 0, "subject": value, "description": value}),
        ("PATCH /work_packages/2", lambda value: {"lockVersion": 0, "parentId": value, "_links": value}),
    ],
}


@pytest.mark.parametrize("dialect", WRITES)
def test_no_value_crashes_a_write(site, dialect):
    site.load(world_in(dialect))
    for request, body_with in WRITES[dialect]:
        for value in VALUES:
            answer = site.admin.send(*request.split(), body_with(value))
            assert answer.status < 500, (request, value, answer)
