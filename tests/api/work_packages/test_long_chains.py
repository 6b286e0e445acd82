"""Chains far longer than Python's stack is deep."""

import json
from datetime import date, timedelta

from tests.api.work_packages.support import patch, path, read, relate

LENGTH = 2000
IDS = range(1, LENGTH + 1)
FIRST_DAY = date(2027, 3, 1)
CIRCULAR = "This relation would create a circular dependency."


def load(site, work_packages, relations=()):
    scenario = {
        "settings": {"working_days": [1, 2, 3, 4, 5, 6, 7]},
        "projects": [{"id": 1, "name": "Bakery"}, {"id": 2, "name": "Mill"}],
        "work_packages": [{"project": 1, "subject": "Link", **each} for each in work_packages],
        "relations": list(relations),
    }
    return site.load(json.dumps(scenario)).admin


def day(number):
    return str(FIRST_DAY + timedelta(number - 1))


def test_of_parents(site):
    admin = load(
        site, ({"id": id, "parent": id - 1 or None, "schedule_manually": id == LENGTH} for id in IDS)
    )

    leaf = patch(admin, LENGTH, estimatedTime="PT3H", startDate=day(1), dueDate=day(2))
    assert len(leaf.links["ancestors"]) == LENGTH - 1
    root = read(admin, 1)
    assert (root["derivedEstimatedTime"], root["dueDate"], root["lockVersion"]) == ("PT3H", day(2), 2)
    assert set(admin.get("/work_packages", pageSize=100).each("derivedDueDate")) == {day(2)}

    assert patch(admin, 1, {"parent": path(LENGTH)}).status == 422
    assert relate(admin, 1, "blocks", LENGTH).messages == [CIRCULAR]
    patch(admin, 1, {"project": "/projects/2"})
    assert read(admin, LENGTH).links["project"]["title"] == "Mill"
    assert admin.delete(path(1)).status == 204
    assert read(admin, LENGTH).status == 404


def test_of_predecessors(site):
    admin = load(
        site,
        ({"id": id, "start_date": day(id), "due_date": day(id), "schedule_manually": id == 1} for id in IDS),
        ({"from": id, "type": "follows", "to": id - 1} for id in IDS[1:]),
    )

    patch(admin, 1, dueDate=day(11))
    assert (read(admin, LENGTH)["startDate"], read(admin, LENGTH)["lockVersion"]) == (day(LENGTH + 10), 1)
    assert relate(admin, 1, "follows", LENGTH).messages == [CIRCULAR]
    assert patch(admin, 1, {"parent": path(LENGTH)}).status == 422
    candidates = admin.get(f"{path(1)}/available_relation_candidates", type="follows")
    assert candidates["total"] == 0


def test_of_duplicates(site):
    duplicates = ({"from": id, "type": "duplicates", "to": id - 1} for id in IDS[1:])
    admin = load(site, ({"id": id} for id in IDS), duplicates)
    patch(admin, 1, {"status": "/statuses/12"})
    assert read(admin, LENGTH).links["status"]["title"] == "Closed"


def test_of_parents_that_each_lose_a_child_with_its_project(site):
    kept = ({"id": id, "parent": id - 1 or None} for id in IDS)
    lost = ({"id": LENGTH + id, "parent": id, "project": 2, "work": "1h"} for id in IDS)
    admin = load(site, [*kept, *lost])
    assert admin.delete("/projects/2").status == 204
    assert (read(admin, 1)["derivedEstimatedTime"], read(admin, 1)["lockVersion"]) == (None, 1)
