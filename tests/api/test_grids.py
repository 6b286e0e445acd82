import pytest

from tests.support import where

SCENARIO = """
users: [{login: ada}, {login: bob}, {login: eve}]
projects:
  - {name: Garden, members: {ada: [Project admin], bob: [Member], eve: [Reader]}}
"""
MY_PAGE = {"_links": {"scope": {"href": "/my/page"}}}
OVERVIEW = {"_links": {"scope": {"href": "/projects/garden"}}}


def widget(identifier, row=1, **rest):
    places = {"startRow": row, "endRow": row + 1, "startColumn": 1, "endColumn": 2}
    return {"identifier": identifier, **places, **rest}


def test_a_page_starts_with_the_default_layout_and_is_private(site):
    grid = site.user("bob").post("/grids", MY_PAGE)
    assert [each["identifier"] for each in grid["widgets"]] == [
        "work_packages_assigned",
        "work_packages_created",
    ]
    assert site.admin.get(f"/grids/{grid['id']}").status == 404


def test_widgets_are_replaced_and_keep_their_ids(site):
    bob = site.user("bob")
    kept = bob.post("/grids", MY_PAGE)["widgets"][1]
    note = widget("custom_text", options={"text": {"raw": "**Hi**"}, "secret": 1})
    widgets = bob.patch("/grids/1", {"widgets": [note, kept]})["widgets"]
    assert [each["id"] for each in widgets] == [kept["id"], kept["id"] + 1]
    html = '<p class="op-uc-p"><strong>Hi</strong></p>'
    assert widgets[1]["options"] == {"text": {"format": "markdown", "raw": "**Hi**", "html": html}}


@pytest.mark.parametrize(
    ("body", "messages"),
    [
        ({}, ["Scope is not set to one of the allowed values."]),
        (MY_PAGE | {"rowCount": 0, "widgets": []}, ["Number of rows must be greater than 0."]),
        (MY_PAGE | {"rowCount": None, "widgets": []}, ["Number of rows can't be blank."]),
        (OVERVIEW | {"rowCount": 4}, ["Number of rows cannot be changed."]),
        (OVERVIEW | {"widgets": [widget("members")]}, ["Widgets cannot be changed."]),
        (MY_PAGE | {"rowCount": "many"}, ["Number of rows is not an integer."]),
        (MY_PAGE | {"widgets": [widget("members")]}, ["Widgets is not set to one of the allowed values."]),
        (MY_PAGE | {"widgets": [widget("news"), widget("news")]}, ["Widgets overlap."] * 2),
        (MY_PAGE | {"widgets": [widget("news", row=2)]}, ["Widgets is outside of the grid."]),
    ],
)
def test_refusals(site, body, messages):
    assert site.user("bob").post("/grids", body).messages == messages


def test_a_project_has_one_overview_which_only_managers_change(site):
    assert site.user("bob").post("/grids", OVERVIEW).status == 201
    assert site.user("ada").post("/grids", OVERVIEW).messages == ["Scope has already been taken."]
    assert site.user("bob").patch("/grids/1", {"rowCount": 4}).status == 404
    assert site.user("ada").patch("/grids/1", {"rowCount": 4})["rowCount"] == 4
    assert site.user("ada").delete("/grids/1").status == 403


def test_the_payload_of_a_form_can_be_committed(site):
    ada = site.user("ada")
    form = ada.post("/grids/form", OVERVIEW)
    assert ada.get("/grids")["total"] == 0
    assert ada.post(form.links["commit"]["href"], form.embedded["payload"]).status == 201
    assert ada.get("/grids", filters=[where("scope", "=", "/projects/garden")]).each("rowCount") == [3]


def test_the_default_layout_lacks_the_widgets_that_its_maker_may_not_use(site):
    widgets = site.user("eve").post("/grids", OVERVIEW)["widgets"]
    assert [each["identifier"] for each in widgets] == [
        "project_description",
        "project_status",
        "work_packages_overview",
    ]


def test_a_scope_may_name_its_project_by_id(site):
    ada = site.user("ada")
    grid = ada.post("/grids", {"_links": {"scope": {"href": "/projects/1"}}})
    assert grid.links["scope"]["href"] == "/projects/garden"
    assert ada.get("/grids", filters=[where("scope", "=", "/projects/1/")]).each("id") == [1]
    refused = ada.get("/grids", filters=[where("scope", "=", "garden")])
    assert refused.messages == ["Filters Scope filter has invalid values."]
