import pytest

from tests.support import where

SCENARIO = """
roles: [{name: Helper, permissions: [view_work_packages, view_own_time_entries, log_own_time]}]
users: [{id: 5, login: ada}, {id: 6, login: bob}, {id: 7, login: eve}]
projects:
  - {id: 1, name: Garden, members: {ada: [Project admin], bob: [Helper]}}
  - {id: 2, name: Pond, parent: garden, members: {ada: [Project admin]}}
  - {id: 3, name: Orchard, modules: [work_package_tracking]}
work_packages:
  - {id: 1, project: garden, subject: Dig}
  - {id: 2, project: orchard, subject: Prune}
time_entries:
  - {id: 1, work_package: 1, user: bob, hours: PT26H, spent_on: 2031-05-01, activity: Testing}
  - {id: 2, work_package: 1, user: ada, hours: PT1H, spent_on: 2031-05-02}
  - {id: 3, project: garden, user: bob, hours: PT2H, spent_on: 2031-05-03}
  - {id: 4, project: pond, user: ada, hours: PT30M, spent_on: 2031-05-04}
  - {id: 5, work_package: 2, user: ada, hours: PT1H, spent_on: 2031-05-05}
"""


def test_own_time_counts_only_on_a_work_package(site):
    bob = site.user("bob")
    assert bob.get("/time_entries").each("id") == [1]
    assert [bob.get(f"/time_entries/{id}").status for id in (1, 2, 3)] == [200, 404, 404]


def test_nobody_sees_time_where_the_module_is_off(site):
    assert site.admin.get("/time_entries").each("id") == [4, 3, 2, 1]


def test_an_entry_embeds_what_it_links_to(site):
    entry = site.user("ada").get("/time_entries/1")
    assert entry["hours"] == "P1DT2H"
    assert set(entry.embedded) == {"project", "workPackage", "user", "activity"}
    assert site.user("ada").get("/time_entries/3").links["workPackage"] == {"href": None}


def test_links_to_write_come_with_the_permissions(site):
    assert "delete" in site.user("ada").get("/time_entries/1").links
    assert "delete" not in site.user("bob").get("/time_entries/1").links
    assert "createTimeEntry" in site.user("bob").get("/time_entries").links
    assert "createTimeEntry" not in site.user("eve").get("/time_entries").links


@pytest.mark.parametrize(
    ("condition", "ids"),
    [
        (where("project_id", "=", "1"), [3, 2, 1]),
        (where("project", "=", "99"), []),
        (where("work_package", "!*"), [4, 3]),
        (where("workPackage", "!", "1"), [4, 3]),
        (where("user", "=", "me"), [4, 2]),
        (where("activity", "=", "4"), [1]),
        (where("spentOn", "<>d", "2031-05-03", ""), [4, 3]),
    ],
)
def test_filters(site, condition, ids):
    assert site.user("ada").get("/time_entries", filters=[condition]).each("id") == ids


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        (where("workPackage", "=", "2"), "Filters Work package filter has invalid values."),
        (where("user", "=", "7"), "Filters User filter has invalid values."),
        (where("entity_id", "=", "1"), "Filters Entity filter does not exist."),
    ],
)
def test_wrong_filters_are_refused(site, condition, message):
    answer = site.user("ada").get("/time_entries", filters=[condition])
    assert (answer.status, answer.messages) == (400, [message])


def test_sorting_by_hours(site):
    assert site.admin.get("/time_entries", sortBy=[["hours", "asc"]]).each("id") == [4, 2, 3, 1]


def test_activities_are_read_one_by_one(site):
    activity = site.user("ada").get("/time_entries/activities/4")
    assert [each["href"] for each in activity.links["projects"]] == [
        "/api/v3/projects/garden",
        "/api/v3/projects/pond",
    ]
    assert site.user("eve").get("/time_entries/activities/4").status == 404
    assert site.admin.get("/time_entries/activities").status == 404
