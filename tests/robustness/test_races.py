import http.client
import json
from contextlib import ExitStack, closing
from urllib.parse import urlsplit

import pytest

from tests.robustness.samples import DIALECTS

SCENARIO = "{projects: [{name: Garden}], work_packages: [{project: garden, subject: Dig}]}"
RIVALS = 20


def race(site, method, path, bodies):
    """The statuses, where every request is under way before the first is complete."""
    with ExitStack() as stack:
        started = []
        for body in (json.dumps(each).encode() for each in bodies):
            connection = stack.enter_context(closing(http.client.HTTPConnection(urlsplit(site.url).netloc)))
            headers = site.admin.headers | {"Content-Type": "application/json", "Content-Length": len(body)}
            connection.request(method, f"/api/v3{path}", body[:-1], headers)
            started.append((connection, body[-1:]))
        for connection, rest in reversed(started):
            connection.send(rest)
        return [stack.enter_context(connection.getresponse()).status for connection, _ in started]


@pytest.mark.parametrize("dialect", DIALECTS)
@pytest.mark.parametrize("delay", [0, 0.01])
def test_of_updates_with_one_lock_version_exactly_one_wins(site, dialect, delay):
    site.configure(dialect=dialect)
    if delay:
        site.control.post("/faults", {"method": "PATCH", "delay": delay})
    bodies = [
        {"_type": "WorkPackage", "lockVersion": 0, "subject": f"Rival {each}"} for each in range(RIVALS)
    ]

    statuses = race(site, "PATCH", "/work_packages/1", bodies)

    assert sorted(statuses) == [200] + [409] * (RIVALS - 1)
    stored = site.admin.get("/work_packages/1")
    assert (stored["lockVersion"], stored["subject"]) == (1, f"Rival {statuses.index(200)}")


def test_of_projects_with_one_identifier_exactly_one_is_made(site):
    statuses = race(site, "POST", "/projects", [{"name": "Pond", "identifier": "pond"}] * RIVALS)
    assert sorted(statuses) == [201] + [422] * (RIVALS - 1)
