from tests.support import links

SCENARIO = """
roles: [{name: Archivist, permissions: [archive_project]}]
users: [{login: ada}, {login: bob}]
projects:
  - {id: 1, name: Garden, members: {ada: [Archivist], bob: [Archivist]}}
  - {id: 2, name: Pond, parent: garden, members: {ada: [Archivist]},
     versions: [{id: 1, name: Thaw, sharing: system}]}
  - {id: 3, name: Orchard}
work_packages:
  - {id: 1, project: orchard, subject: Irrigate}
  - {id: 2, project: pond, subject: Dig, parent: 1, work: PT3H}
"""
ARCHIVE, RESTORE = {"active": False}, {"active": True}


def test_archiving_takes_the_descendants_along(site):
    assert site.user("ada").patch("/projects/1", ARCHIVE)["active"] is False
    assert site.admin.get("/projects").each("active") == [True, False, False]
    assert site.user("ada").get("/projects/1").status == 404
    assert site.admin.get("/work_packages/2").status == 404
    assert site.admin.patch("/projects/1", {"name": "Yard"}).status == 403


def test_archiving_needs_the_permission_in_every_subproject_and_allows_nothing_else(site):
    assert site.user("bob").patch("/projects/1", ARCHIVE).status == 422
    assert site.user("ada").patch("/projects/1", {"name": "Yard", **ARCHIVE}).status == 403


def test_projects_come_back_one_by_one_from_the_top(site):
    site.admin.patch("/projects/1", ARCHIVE)
    assert site.admin.patch("/projects/2", RESTORE).messages == ["The project has an archived ancestor."]
    assert site.admin.patch("/projects/1", RESTORE).status == 200
    assert site.admin.get("/projects").each("active") == [True, False, True]


def test_a_version_in_use_elsewhere_prevents_archiving_and_deleting(site):
    site.admin.patch("/work_packages/1", {"lockVersion": 0, **links(version="/versions/1")})
    assert site.admin.patch("/projects/1", ARCHIVE).status == 422
    assert site.admin.delete("/projects/1").status == 422


def test_deleting_removes_the_subtree_and_frees_its_identifiers(site):
    assert site.user("ada").delete("/projects/1").status == 403
    assert site.admin.delete("/projects/garden").status == 204
    assert site.admin.get("/projects").each("id") == [3]
    assert [site.admin.get(path).status for path in ("/versions/1", "/work_packages/2")] == [404, 404]
    assert site.admin.post("/projects", {"name": "Pond"})["identifier"] == "pond"


def test_the_state_loads_back_after_a_deletion(site):
    site.admin.delete("/projects/1")
    before = site.admin.get("/work_packages/1/activities").json
    site.load(site.control.get("/state").text)
    assert site.admin.get("/work_packages/1/activities").json == before


def test_a_parent_in_another_project_loses_the_work_of_deleted_children(site):
    assert site.admin.get("/work_packages/1")["derivedEstimatedTime"] == "PT3H"
    site.admin.delete("/projects/1")
    assert site.admin.get("/work_packages/1")["derivedEstimatedTime"] is None


def test_only_an_admin_creates_a_project_as_archived(site):
    site.load("{users: [{login: ada}], permissions: [{user: ada, grant: [add_project]}]}")
    ada = site.user("ada")
    assert ada.post("/projects", {"name": "Shed"}).status == 201
    assert ada.post("/projects", {"name": "Ruin", "active": False}).status == 403
    assert site.admin.post("/projects", {"name": "Ruin", "active": False})["active"] is False
