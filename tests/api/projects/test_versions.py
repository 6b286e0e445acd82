import pytest

from tests.support import links, where

SCENARIO = """
users: [{login: ada}, {login: bob}]
projects:
  - {id: 1, name: Estate}
  - id: 2
    name: Garden
    parent: estate
    members: {ada: [Project admin]}
    versions: [{id: 1, name: v10, sharing: descendants}, {id: 2, name: V9}]
  - {id: 3, name: Pond, parent: garden, members: {bob: [Reader]}}
  - {id: 4, name: Orchard, parent: estate}
  - {id: 5, name: Market}
work_packages:
  - {id: 1, project: pond, subject: Dig, version: v10}
"""
IN_GARDEN = links(definingProject="/projects/2")


@pytest.mark.parametrize(
    ("sharing", "ids"),
    [
        ("none", [2]),
        ("descendants", [2, 3]),
        ("hierarchy", [1, 2, 3]),
        ("tree", [1, 2, 3, 4]),
        ("system", [1, 2, 3, 4, 5]),
    ],
)
def test_sharing_says_where_a_version_is_available(site, sharing, ids):
    site.admin.patch("/versions/2", {"sharing": sharing})
    assert site.admin.get("/versions/2/projects").each("id") == ids
    assert [id for id in range(1, 6) if 2 in site.admin.get(f"/projects/{id}/versions").each("id")] == ids


def test_a_shared_version_is_readable_but_not_listed_and_hides_its_project(site):
    bob = site.user("bob")
    assert bob.get("/versions").each("id") == []
    assert set(bob.get("/versions/1").links) == {"self", "schema", "availableInProjects"}
    assert bob.get("/versions/2").status == 404


def test_lists_are_sorted_and_filtered_but_never_paged(site):
    assert site.admin.get("/versions", sortBy=[["name", "asc"]], pageSize=1).each("name") == ["V9", "v10"]
    assert site.admin.get("/versions", filters=[where("sharing", "=", "none")]).each("id") == [2]


def test_a_new_version_is_open_and_not_shared(site):
    version = site.user("ada").post("/versions", {"name": "v11", **IN_GARDEN})
    assert (version.status, version["status"], version["sharing"]) == (201, "open", "none")
    assert version.embedded["definingProject"]["name"] == "Garden"


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ({"name": None}, "Name can't be blank."),
        ({"name": "V10"}, "Name has already been taken."),
        ({"status": ["open"]}, "Status is not set to one of the allowed values."),
        ({"sharing": "tree"}, "Sharing is not set to one of the allowed values."),
        (
            {"startDate": "2031-05-02", "endDate": "2031-05-01"},
            "Finish date must be greater than the start date.",
        ),
    ],
)
def test_creating_and_changing_refuse_the_same(site, body, message):
    ada = site.user("ada")
    assert ada.post("/versions", {"name": "v11", **IN_GARDEN, **body}).messages == [message]
    assert ada.patch("/versions/2", body).messages == [message]


def test_a_version_needs_a_project_and_stays_in_it(site):
    assert site.admin.post("/versions", {"name": "v11"}).messages == ["Project can't be blank."]
    assert site.admin.patch("/versions/2", links(definingProject="/projects/3")).error == (
        422,
        "PropertyIsReadOnly",
    )
    assert site.admin.patch("/versions/2", IN_GARDEN).status == 200


def test_writing_takes_the_permission_in_the_defining_project(site):
    bob = site.user("bob")
    answers = [bob.post("/versions", IN_GARDEN), bob.patch("/versions/1", {}), bob.delete("/versions/1")]
    assert [answer.status for answer in answers] == [403] * 3


def test_a_version_can_be_deleted_once_narrowing_has_taken_it_from_the_work_packages(site):
    assert site.admin.delete("/versions/1").status == 422
    site.admin.patch("/versions/1", {"sharing": "none"})
    assert site.admin.get("/work_packages/1")["lockVersion"] == 1
    assert site.admin.delete("/versions/1").status == 204


def test_a_form_offers_the_sharings_that_the_user_may_choose_and_the_present_one(site):
    site.admin.patch("/versions/2", {"sharing": "system"})
    schema = site.user("ada").post("/versions/2/form").embedded["schema"]
    assert schema["sharing"]["_embedded"]["allowedValues"] == ["none", "descendants", "system"]


def test_the_payload_of_a_form_can_be_committed(site):
    ada = site.user("ada")
    form = ada.post("/versions/form", {"name": "v11", "endDate": "2031-05-01", **IN_GARDEN})
    assert ada.get("/versions/available_projects").each("id") == [2]
    assert ada.post(form.links["commit"]["href"], form.embedded["payload"])["endDate"] == "2031-05-01"
