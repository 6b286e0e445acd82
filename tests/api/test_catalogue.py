"""Statuses, types, priorities, phases, days, and the collections that are always empty."""

import pytest

from tests.support import where

SCENARIO = """
clock: {now: 2030-01-15T09:00:00Z, frozen: true}
users: [{login: ada}, {login: eve}]
priorities: [{id: 1, name: Someday}]
non_working_days: [{name: Founding day, date: 2030-01-08}, {name: Old feast, date: 2029-05-01}]
projects:
  - {name: Garden, types: [Bug, Task], members: {ada: [Member]}}
work_packages:
  - {project: garden, subject: Dig}
"""


def test_lists_go_by_position_and_are_not_paged(site):
    priorities = site.user("ada").get("/priorities", pageSize=1)
    assert priorities.each("name") == ["Low", "Normal", "High", "Immediate", "Someday"]
    assert site.user("ada").get("/projects/garden/types").each("name") == ["Task", "Bug"]


@pytest.mark.parametrize(
    "path", ["/statuses", "/statuses/1", "/types", "/priorities/8", "/project_phase_definitions"]
)
def test_a_user_without_projects_sees_no_catalogue(site, path):
    assert site.user("eve").get(path).error == (403, "MissingPermission")


def test_a_phase_shows_its_gates(site):
    planning = site.admin.get("/project_phase_definitions").elements[1]
    assert (planning["startGateName"], planning["finishGate"]) == ("Ready for Planning", False)


def test_a_day_off_says_why(site):
    filters = [where("date", "<>d", "2030-01-06", "2030-01-09"), where("working", "=", "f")]
    days = site.user("eve").get("/days", filters=filters)
    assert days.each("date") == ["2030-01-06", "2030-01-08"]
    assert [links["nonWorkingReasons"][0]["title"] for links in days.each("_links")] == [
        "Sunday",
        "Founding day",
    ]


def test_days_default_to_this_month_and_the_next(site):
    dates = site.admin.get("/days").each("date")
    assert (dates[0], dates[-1]) == ("2030-01-01", "2030-02-28")


def test_an_endless_range_of_days_is_refused(site):
    answer = site.admin.get("/days", filters=[where("date", "<>d", "0001-01-01", "9999-12-31")])
    assert answer.error == (400, "InvalidQuery")


def test_holidays_default_to_this_year(site):
    assert site.admin.get("/days/non_working").each("name") == ["Founding day"]
    assert site.admin.get("/days/non_working/2029-05-01")["name"] == "Old feast"
    assert site.admin.get("/days/non_working/soon").messages == ["Bad request: date is invalid"]


def test_an_open_end_of_the_holidays_is_that_of_this_year(site):
    def names(*ends):
        return site.admin.get("/days/non_working", filters=[where("date", "<>d", *ends)]).each("name")

    assert names("", "2031-01-01") == ["Founding day"]
    assert names("2029-01-01", "") == ["Old feast", "Founding day"]


def test_a_holiday_keeps_the_name_of_its_weekday(site):
    days = site.admin.get("/days")
    assert days.links["self"]["href"] == "/api/v3/days?filters=%5B%5D"
    assert (days.elements[7]["name"], days.elements[7]["working"]) == ("Tuesday", False)


def test_weekdays_follow_the_setting(site):
    site.configure(working_days=[1, 6])
    assert site.admin.get("/days/week").each("working") == [True, False, False, False, False, True, False]


def test_an_empty_collection_still_takes_its_permission(site):
    assert site.user("ada").get("/work_packages/1/cost_entries")["total"] == 0
    assert site.user("ada").get("/work_packages/1/gitlab_issues").status == 403


@pytest.mark.parametrize("target", ["project", "time_entry"])
def test_an_option_is_hidden_from_who_meets_its_field_nowhere(site, target):
    field = f"{{name: Soil, applies_to: {target}, format: list, options: [{{id: 1, value: Clay}}]}}"
    site.load(f"{SCENARIO}custom_fields: [{field}]")
    assert [site.user(login).get("/custom_options/1").status for login in ("ada", "eve")] == [200, 404]
