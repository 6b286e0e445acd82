import pytest

from tests.support import where

SCENARIO = """
users: [{id: 5, login: ada}, {id: 6, login: bob}]
groups: [{id: 9, name: Diggers, members: [bob]}]
custom_fields:
  - {id: 1, name: Soil, applies_to: project, projects: [garden, orchard]}
projects:
  - {id: 1, name: Garden, status: at_risk, custom_fields: {Soil: clay}, members: {ada: [Project admin]}}
  - {id: 2, name: Pond, identifier: water, parent: garden, types: [Bug], members: {Diggers: [Reader]}}
  - {id: 3, name: orchard, public: true, status: on_track, custom_fields: {Soil: sand}}
  - {id: 4, name: Ruin, archived: true, members: {ada: [Project admin]}}
  - {id: 5, name: Jetty, parent: water, members: {ada: [Member]}}
storages:
  - {name: Shed, host: "https://shed.example/", projects: [garden]}
"""
UNDISCLOSED = "urn:openproject-org:api:v3:undisclosed"


def test_a_user_lists_public_projects_and_their_own_but_no_archived_one(site):
    assert site.user("ada").get("/projects").each("id") == [5, 3, 1]
    assert site.user("bob").get("/projects").each("id") == [3, 2]
    assert site.admin.get("/projects").each("id") == [5, 4, 3, 2, 1]


def test_a_project_is_found_by_id_or_identifier(site):
    assert site.admin.get("/projects/water").json == site.admin.get("/projects/2").json
    assert site.admin.get("/projects/WATER").status == 404
    assert site.user("bob").get("/projects/garden").status == 404


def test_hidden_ancestors_are_undisclosed(site):
    jetty = site.user("ada").get("/projects/jetty")
    assert [each["href"] for each in jetty.links["ancestors"]] == ["/api/v3/projects/1", UNDISCLOSED]
    assert jetty.links["parent"]["href"] == UNDISCLOSED
    assert "_embedded" not in jetty.json


def test_links_follow_the_permissions(site):
    assert {"update", "createWorkPackage"} <= set(site.user("ada").get("/projects/1").links)
    assert {"update", "createWorkPackage", "delete"}.isdisjoint(site.user("bob").get("/projects/2").links)
    assert {"workPackages", "update", "delete"} & set(site.admin.get("/projects/4").links) == {"delete"}


def test_a_custom_field_shows_only_where_it_is_enabled(site):
    assert site.admin.get("/projects/1")["customField1"] == "clay"
    assert "customField1" not in site.admin.get("/projects/2").json


def test_the_status_is_embedded_and_can_be_read(site):
    status = site.admin.get("/projects/1").embedded["status"]
    assert status["name"] == "At risk"
    assert site.user("bob").get(status["_links"]["self"]["href"]).json == status
    assert site.admin.get("/project_statuses/fine").status == 404


@pytest.mark.parametrize(
    ("condition", "ids"),
    [
        (where("active", "=", "f"), [4]),
        (where("public", "=", "t"), [3]),
        (where("favored", "=", "t"), []),
        (where("name_and_identifier", "~", "WAT"), [2]),
        (where("name", "~", "wat"), []),
        (where("typeahead", "**", "r"), [4, 3, 1]),
        (where("id", "!", "1", "2", "99"), [5, 4, 3]),
        (where("parent_id", "=", "1"), [2]),
        (where("parent", "!*"), [4, 3, 1]),
        (where("ancestor", "=", "1"), [5, 2]),
        (where("principal", "=", "6"), [2]),
        (where("type_id", "=", "7"), [2]),
        (where("project_status_code", "=", "1"), [1]),
        (where("project_phase_1", "t"), []),
        (where("storageUrl", "=", "https%3A%2F%2Fshed.example"), [1]),
        (where("customField1", "!~", "clay"), [3]),
    ],
)
def test_filters(site, condition, ids):
    assert site.admin.get("/projects", filters=[condition]).each("id") == ids


@pytest.mark.parametrize(
    ("condition", "ids"),
    [
        (where("member_of", "=", "t"), [5, 1]),
        (where("userAction", "=", "projects/update", "work_packages/create"), [5, 1]),
        (where("userAction", "&=", "projects/update", "work_packages/create"), [1]),
        (where("userAction", "!", "projects/update"), [5, 3]),
    ],
)
def test_filters_on_the_caller(site, condition, ids):
    assert site.user("ada").get("/projects", filters=[condition]).each("id") == ids


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        (where("active", "=", "true"), "Filters Active filter has invalid values."),
        (where("parent", "=", "2"), "Filters Subproject of filter has invalid values."),
        (where("colour", "=", "red"), "Filters Colour filter does not exist."),
    ],
)
def test_wrong_filters_are_refused(site, condition, message):
    answer = site.user("ada").get("/projects", filters=[condition])
    assert (answer.status, answer.messages) == (400, [message])


@pytest.mark.parametrize(
    ("key", "ids"),
    [("name", [1, 5, 3, 2, 4]), ("typeahead", [1, 2, 5, 3, 4]), ("project_status", [3, 1, 5, 4, 2])],
)
def test_orders(site, key, ids):
    assert site.admin.get("/projects", sortBy=[[key, "asc"]]).each("id") == ids


def test_select_offers_only_a_few_properties(site):
    answer = site.user("bob").get("/projects", select="total,elements/identifier")
    assert answer.json == {
        "total": 2,
        "_embedded": {"elements": [{"identifier": "orchard"}, {"identifier": "water"}]},
    }
    assert site.admin.get("/projects", select="elements/description").error == (400, "InvalidSignal")
