import pytest

from tests.support import link, links

SCENARIO = """
users: [{id: 5, login: ada}, {id: 6, login: bob}, {id: 7, login: eve}]
custom_fields:
  - {id: 1, name: Weather, applies_to: time_entry, format: list, options: [{id: 1, value: Rain}]}
projects:
  - {id: 1, name: Garden, members: {ada: [Project admin], bob: [Member], eve: [Reader]}}
  - {id: 2, name: Pond, members: {ada: [Project admin]}}
work_packages:
  - {id: 1, project: garden, subject: Dig}
  - {id: 2, project: pond, subject: Drain}
time_entries:
  - {id: 1, work_package: 1, user: bob, hours: PT1H, spent_on: 2031-05-01}
  - {id: 2, work_package: 1, user: ada, hours: PT1H, spent_on: 2031-05-01}
"""
HOUR = {"hours": "PT1H", "spentOn": "2031-05-02", "workPackage": link("/work_packages/1")}


def test_the_project_and_user_have_defaults_but_the_activity_has_none(site):
    entry = site.user("bob").post("/time_entries", {**HOUR, "hours": "PT0.25H"})
    assert (entry.status, entry["hours"]) == (201, "PT15M")
    hrefs = [entry.links[name]["href"] for name in ("project", "user", "activity")]
    assert hrefs == ["/api/v3/projects/1", "/api/v3/users/6", None]


def test_a_member_logs_only_their_own_time_on_a_work_package(site):
    bob = site.user("bob")
    assert bob.post("/time_entries", {**HOUR, **links(user="/users/5")}).status == 403
    assert bob.post("/time_entries", {**HOUR, **links(user="/users/6")}).error == (422, "PropertyIsReadOnly")
    assert bob.post("/time_entries", {**HOUR, **links(project="/projects/1", workPackage=None)}).status == 403
    assert bob.post("/time_entries", {**HOUR, **links(workPackage="/work_packages/2")}).status == 403


def test_a_member_changes_only_their_own_entries_and_cannot_give_them_away(site):
    bob = site.user("bob")
    assert bob.patch("/time_entries/1", {"hours": "PT0S", **links(user="/users/6")})["hours"] == "PT0S"
    assert bob.patch("/time_entries/1", links(user="/users/5")).status == 403
    assert [bob.delete(f"/time_entries/{id}").status for id in (2, 1, 1)] == [403, 204, 404]


def test_the_project_follows_the_work_package(site):
    entry = site.user("ada").patch("/time_entries/2", links(workPackage="/work_packages/2"))
    assert entry.links["project"]["title"] == "Pond"


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ({"hours": None}, "Hours can't be blank."),
        ({"hours": "-PT1H"}, "Hours is invalid."),
        ({"spentOn": None}, "Date can't be blank."),
        ({"comment": {"raw": "x" * 1001}}, "Comment is too long (maximum is 1000 characters)."),
        (links(project="/projects/2"), "Work package is invalid."),
        (links(activity="/time_entries/activities/99"), "Activity is not set to one of the allowed values."),
        (links(user="/users/2"), "User is invalid."),
    ],
)
def test_creating_and_changing_refuse_the_same(site, body, message):
    ada = site.user("ada")
    assert ada.post("/time_entries", {**HOUR, **body}).messages == [message]
    assert ada.patch("/time_entries/2", body).messages == [message]


def test_without_a_project_nobody_is_refused_for_lack_of_permission(site):
    answer = site.user("eve").post(
        "/time_entries", {**HOUR, **links(workPackage=None, entity="/work_packages/1")}
    )
    assert answer.messages == ["Project can't be blank.", "Project is invalid."]


@pytest.mark.parametrize(
    "field", ["hours", "spentOn", "ongoing", "comment", "user", "project", "activity", "startTime"]
)
@pytest.mark.parametrize("value", [None, [], {"href": None, "raw": []}, 1e300, "9999-12-31"])
def test_no_value_is_a_crash(site, field, value):
    site.configure(track_start_and_end_times=True)
    assert site.admin.post("/time_entries", {**HOUR, field: value}).status in (201, 422)
    assert site.admin.post("/time_entries/1/form", {field: value}).status in (200, 403, 422)
    assert site.admin.patch("/time_entries/1", {field: value}).status in (200, 403, 422)


def test_a_form_offers_activities_once_it_has_a_project(site):
    def activities(body):
        return site.admin.post("/time_entries/form", body).embedded["schema"]["activity"]["_links"][
            "allowedValues"
        ]

    assert (len(activities({})), len(activities(HOUR))) == (0, 6)


def test_a_form_offers_the_options_of_a_custom_field(site):
    field = site.admin.post("/time_entries/form", HOUR).embedded["schema"]["customField1"]
    assert field["_links"]["allowedValues"] == [{"href": "/api/v3/custom_options/1", "title": "Rain"}]


@pytest.mark.parametrize(("login", "ids"), [("ada", {1, 2}), ("bob", {1})])
@pytest.mark.parametrize("path", ["/time_entries/form", "/time_entries/1/form"])
@pytest.mark.parametrize("name", ["project", "workPackage"])
def test_a_form_links_to_the_values_on_offer(site, login, ids, path, name):
    client = site.user(login)
    offer = client.post(path, {}).embedded["schema"][name]["_links"]["allowedValues"]
    assert set(client.get(offer["href"]).each("id")) == ids


@pytest.mark.parametrize("login", ["ada", "bob"])
def test_the_payload_of_a_form_can_be_committed(site, login):
    client = site.user(login)
    form = client.post("/time_entries/form", HOUR)
    assert client.post(form.links["commit"]["href"], form.embedded["payload"])["id"] == 3


def test_forms_and_schema_are_for_those_who_work_with_time(site):
    eve = site.user("eve")
    paths = ("schema", "available_projects", "available_work_packages")
    assert [eve.get(f"/time_entries/{path}").status for path in paths] == [403] * 3
    assert eve.post("/time_entries/form", {}).status == 403
