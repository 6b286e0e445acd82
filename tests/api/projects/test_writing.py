import pytest

from tests.support import links, where

SCENARIO = """
roles:
  - {name: Founder, global: true, permissions: [add_project]}
  - {name: Editor, permissions: [edit_project, view_project_attributes]}
users: [{login: ada}, {login: bob, global_roles: [Founder]}, {login: eve}]
custom_fields:
  - {id: 1, name: Soil, applies_to: project, projects: [garden]}
  - {id: 2, name: Tool, types: [Task]}
projects:
  - id: 1
    name: Garden
    members: {ada: [Project admin], eve: [Editor]}
    versions: [{id: 1, name: Spring, sharing: descendants}]
  - {id: 2, name: Pond, parent: garden, members: {ada: [Project admin]}}
  - {id: 3, name: Orchard}
work_packages:
  - {id: 1, project: pond, subject: Dig, version: Spring}
"""


@pytest.mark.parametrize(
    ("name", "identifier"),
    [
        ("  Herb   bed ", "herb-bed"),
        ("Garden", "garden-1"),
        ("Menu", "menu-project"),
        ("Groß & grün_2.0!", "gross-and-grun-2-dot-0"),
        ("Ada's 50% plot.", "adas-50-percent-plot"),
        ("Огород", "ogorod"),
        ("???", "project"),
        ("x" * 200, "x" * 100),
    ],
)
def test_the_identifier_comes_from_the_name(site, name, identifier):
    project = site.admin.post("/projects", {"name": name})
    assert (project.status, project["identifier"]) == (201, identifier)
    assert project["name"] == " ".join(name.split())


def test_a_new_project_has_the_default_types_with_their_custom_fields(site):
    id = site.admin.post("/projects", {"name": "Lawn"})["id"]
    assert site.admin.get("/projects/lawn/types").each("name") == ["Task", "Milestone", "Summary task"]
    assert "customField2" in site.admin.get(f"/work_packages/schemas/{id}-1").json


def test_the_creator_becomes_a_member_unless_an_administrator(site):
    mine = site.user("bob").post("/projects", {"name": "Lawn"})
    site.admin.post("/projects", {"name": "Hedge"})
    assert "updateImmediately" in mine.links
    assert site.admin.get("/projects", filters=[where("principal", "!*")]).each("name") == [
        "Hedge",
        "Orchard",
    ]


def test_adding_subprojects_allows_no_other_project(site):
    ada = site.user("ada")
    assert ada.post("/projects", {"name": "Bed", **links(parent="/projects/1")}).status == 201
    assert ada.post("/projects", {"name": "Bed", **links(parent="/projects/3")}).status == 403
    assert ada.post("/projects", {}).status == 403


@pytest.mark.parametrize(
    ("body", "messages"),
    [
        ({"name": " "}, ["Name can't be blank."]),
        ({"identifier": "pond"}, ["Identifier has already been taken."]),
        ({"identifier": "Caps"}, ["Identifier is invalid."]),
        ({"identifier": 12}, ["Identifier is invalid."]),
        ({"identifier": "new"}, ["Friendly is reserved.", "Identifier is reserved."]),
        ({"active": None}, ["Active can't be blank."]),
        ({"id": 77}, ["ID was attempted to be written but is not writable."]),
        (links(status="/project_statuses/fine"), ["Status is not set to one of the allowed values."]),
    ],
)
def test_creating_and_changing_refuse_the_same(site, body, messages):
    assert site.admin.post("/projects", {"name": "Lawn", **body}).messages == messages
    assert site.admin.patch("/projects/3", body).messages == messages


@pytest.mark.parametrize(
    "field", ["name", "identifier", "public", "description", "status", "parent", "_links"]
)
@pytest.mark.parametrize("value", [None, [], {"href": 1, "raw": []}, 1e300, True])
def test_no_value_is_a_crash(site, field, value):
    assert site.admin.post("/projects", {"name": "Lawn", field: value}).status in (201, 422)
    assert site.admin.patch("/projects/3", {field: value}).status in (200, 422)
    assert site.admin.post("/projects/3/form", {field: value}).status in (200, 422)


def test_a_status_as_text_fails_as_on_the_real_server(site):
    assert site.admin.patch("/projects/3", {"status": "on_track"}).status == 500


def test_only_a_change_moves_the_time_of_update(site):
    site.set_clock("2040-01-01T00:00:00Z")
    assert site.admin.patch("/projects/3", {"name": "Orchard"})["updatedAt"] < "2040"
    renamed = site.admin.patch("/projects/3", {"name": "Grove"})
    assert (renamed["identifier"], renamed["updatedAt"]) == ("orchard", "2040-01-01T00:00:00.000Z")


def test_writing_a_custom_field_enables_it_for_good(site):
    assert "customField1" not in site.admin.patch("/projects/3", {"customField1": None}).json
    assert site.admin.patch("/projects/3", {"customField1": "sand"})["customField1"] == "sand"
    assert site.admin.patch("/projects/3", {"customField1": None})["customField1"] is None


def test_custom_fields_take_their_own_permission(site):
    eve = site.user("eve")
    assert eve.patch("/projects/1", {"name": "Yard"}).status == 200
    assert eve.patch("/projects/1", {"customField1": "sand"}).error == (422, "PropertyIsReadOnly")


def test_a_project_cannot_move_below_itself_or_an_unknown_one(site):
    assert site.admin.patch("/projects/1", links(parent="/projects/2")).messages == [
        "Subproject of does not exist."
    ]
    assert site.admin.patch("/projects/1", links(parent="/projects/99")).status == 404


def test_moving_takes_away_versions_that_no_longer_reach(site):
    site.admin.patch("/projects/2", links(parent="/projects/3"))
    work_package = site.admin.get("/work_packages/1")
    assert (work_package.links["version"], work_package["lockVersion"]) == ({"href": None}, 1)


def test_a_form_saves_nothing_and_its_payload_can_be_committed(site):
    form = site.admin.post("/projects/form", {"name": "Lawn", **links(status="/project_statuses/finished")})
    assert site.admin.get("/projects/lawn").status == 404
    project = site.admin.post(form.links["commit"]["href"], form.embedded["payload"])
    assert (project["identifier"], project.links["status"]["title"]) == ("lawn", "Finished")


def test_a_form_with_errors_cannot_be_committed(site):
    form = site.admin.post("/projects/1/form", {"identifier": ""})
    assert list(form.embedded["validationErrors"]) == ["identifier"]
    assert "commit" not in form.links


def test_a_form_offers_the_parents_outside_the_subtree(site):
    parent = site.admin.post("/projects/1/form").embedded["schema"]["parent"]
    assert site.admin.get(parent["_links"]["allowedValues"]["href"]).each("id") == [3]


def test_the_schema_requires_a_parent_of_those_who_add_only_subprojects(site):
    assert site.user("ada").get("/projects/schema")["parent"]["required"] is True
    assert site.user("bob").get("/projects/schema")["parent"]["required"] is False
