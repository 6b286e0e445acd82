import pytest

from tests.support import link, where

SCENARIO = """
roles:
  - {id: 30, name: Digger, permissions: [view_work_packages, work_package_assigned, view_members]}
  - {id: 31, name: Visitor, permissions: [view_wiki_pages]}
  - {id: 32, name: Founder, global: true, permissions: [add_project]}
users:
  - {id: 5, login: ada}
  - {id: 6, login: bob}
  - {id: 7, login: eve}
  - {id: 8, login: kim}
  - {id: 9, login: lou, status: locked}
groups:
  - {id: 20, name: Guests, members: [bob, eve]}
projects:
  - id: 1
    name: Garden
    members: {ada: [Project admin], bob: [Digger], Guests: [Visitor]}
    categories: [{id: 1, name: Beds, default_assignee: bob}]
  - {id: 2, name: Kitchen, members: {kim: [Visitor]}}
work_packages:
  - {project: garden, subject: Dig, watchers: [ada, bob]}
"""
OF_BOB, OF_GUESTS, OF_EVE, OF_KIM = (f"/memberships/{id}" for id in (2, 3, 4, 5))


def roles(*ids):
    return {"_links": {"roles": [link(f"/roles/{id}") for id in ids]}}


def membership(project, principal, *role_ids):
    ends = {"project": link(project and f"/projects/{project}"), "principal": link(principal)}
    return {"_links": ends | roles(*role_ids)["_links"]}


def role_names(json):
    return [role["title"] for role in json["_links"]["roles"]]


def test_one_sees_memberships_only_with_view_members(site):
    assert site.user("bob").get("/memberships").each("id") == [4, 3, 2, 1]
    assert site.user("kim").get("/memberships").each("id") == []
    assert site.user("kim").get(OF_KIM).status == 404
    assert "update" not in site.user("bob").get(OF_BOB).links
    assert site.user("bob").patch(OF_BOB, roles(31)).status == 403


@pytest.mark.parametrize(
    ("condition", "ids"),
    [
        (where("project", "=", 2), [5]),
        (where("principal", "=", "20"), [3]),
        (where("group", "=", "20"), [4, 2]),
        (where("role", "=", "31"), [5, 4, 3, 2]),
        (where("name", "~", "gues"), [3]),
        (where("status", "!", "active"), []),
    ],
)
def test_filters(site, condition, ids):
    assert site.admin.get("/memberships", filters=[condition]).each("id") == ids


def test_the_role_filter_hides_the_other_roles(site):
    assert role_names(site.admin.get(OF_BOB)) == ["Digger", "Visitor"]
    assert role_names(site.admin.get("/memberships", filters=[where("role", "=", "30")]).elements[0]) == [
        "Digger"
    ]


def test_groups_come_last_by_email(site):
    assert site.admin.get("/memberships", sortBy=[["email", "asc"]]).each("id") == [1, 2, 4, 5, 3]


def test_a_membership_opens_the_project_until_it_is_deleted(site):
    ada, kim = site.user("ada"), site.user("kim")
    made = ada.post("/memberships", membership(1, "/users/8", 30, 30))
    assert (made.status, role_names(made)) == (201, ["Digger"])
    assert kim.get("/work_packages/1").status == 200
    assert ada.delete(made.links["self"]["href"]).status == 204
    assert kim.get("/projects/1").status == 404


@pytest.mark.parametrize(
    ("body", "messages"),
    [
        (membership(1, "/users/7", 30), ["User has already been taken."]),
        (membership(1, "/users/9", 30), ["User or group cannot be assigned to a project."]),
        (membership(1, "/users/3", 30), ["User or group cannot be assigned to a project."]),
        (membership(1, None, 30), ["User or group must exist", "Please choose at least one user or group."]),
        (membership(1, "/users/8"), ["Roles need to be assigned."]),
        (membership(1, "/users/8", 32), ["Roles has an unassignable role."]),
        (membership(2, "/users/6", 30), ["Project is invalid."]),
        (membership(None, "/users/8", 32), ["Project can't be blank."]),
    ],
)
def test_what_is_refused(site, body, messages):
    answer = site.user("ada").post("/memberships", body)
    assert (answer.status, answer.messages) == (422, messages)


def test_unknown_roles_and_projects_are_never_stored(site):
    assert site.admin.post("/memberships", membership(1, "/users/8", 99)).status == 500
    assert site.admin.post("/memberships", membership(99, "/users/8", 32)).messages == ["Project is invalid."]


def test_project_and_principal_stay(site):
    assert site.admin.patch(OF_BOB, membership(1, "/users/6", 30)).status == 200
    assert site.admin.patch(OF_BOB, membership(2, "/users/6", 30)).error == (422, "PropertyIsReadOnly")
    assert site.admin.patch(OF_BOB, membership(1, "/users/8", 30)).error == (422, "PropertyIsReadOnly")


def test_a_group_passes_on_global_roles_too(site):
    site.admin.post("/memberships", membership(None, "/groups/20", 32))
    assert site.admin.get("/memberships", filters=[where("project", "!*")])["total"] == 3
    assert site.user("eve").post("/projects", {"name": "Shed"}).status == 201


def test_the_users_follow_the_roles_of_their_group(site):
    site.set_clock("2031-03-04T05:06:07Z")
    site.admin.patch(OF_GUESTS, roles(30))
    of_eve = site.admin.get(OF_EVE)
    assert (role_names(of_eve), of_eve["updatedAt"]) == (["Digger"], "2031-03-04T05:06:07.000Z")
    assert role_names(site.admin.get(OF_BOB)) == ["Digger"]
    site.admin.delete(OF_GUESTS)
    assert [site.admin.get(path).status for path in (OF_BOB, OF_EVE)] == [200, 404]


def test_an_inherited_role_is_neither_dropped_nor_made_an_own_one(site):
    assert role_names(site.admin.patch(OF_EVE, roles())) == ["Visitor"]
    assert role_names(site.admin.patch(OF_EVE, roles(30, 31))) == ["Digger", "Visitor"]
    site.admin.delete(OF_GUESTS)
    assert role_names(site.admin.get(OF_EVE)) == ["Digger"]


def test_deleting_takes_only_the_own_roles(site):
    assert site.admin.delete(OF_BOB).status == 204
    assert role_names(site.admin.get(OF_BOB)) == ["Visitor"]
    assert site.admin.delete(OF_BOB).messages == ["cannot be deleted."]


def test_watching_and_default_assignments_go_with_the_role(site):
    site.admin.delete(OF_BOB)
    assert site.admin.get("/work_packages/1/watchers").each("id") == [5]
    assert "defaultAssignee" not in site.admin.get("/categories/1").links


def test_the_payload_of_a_form_creates_the_membership(site):
    ada = site.user("ada")
    form = ada.post("/memberships/form", membership(1, "/users/8", 30))
    assert ada.post(form.links["commit"]["href"], form.embedded["payload"]).status == 201


def test_a_form_offers_nothing_that_would_repeat_a_membership(site):
    ada = site.user("ada")

    def offered(body, name):
        schema = ada.post("/memberships/form", body).embedded["schema"]
        return ada.get(schema[name]["_links"]["allowedValues"]["href"]).each("id")

    assert offered(membership(1, None), "principal") == [8, 4]
    assert offered(membership(None, "/users/8"), "project") == [1]
    assert offered(membership(None, "/users/6"), "project") == []


def test_an_update_form_offers_the_roles_that_fit(site):
    form = site.user("ada").post(f"{OF_KIM}/form", {})
    assert form.status == 404
    form = site.admin.post(f"{OF_KIM}/form", roles())
    assert list(form.embedded["validationErrors"]) == ["roles"]
    offered = site.admin.get(form.embedded["schema"]["roles"]["_links"]["allowedValues"]["href"])
    assert offered.each("name") == ["Visitor", "Digger", "Project admin", "Reader", "Member"]


def test_roles(site):
    bob = site.user("bob")
    assert bob.get("/roles/31")["name"] == "Visitor"
    assert bob.get("/roles", filters=[where("unit", "=", "system")]).each("name") == [
        "Founder",
        "Standard global role",
    ]
    assert "Non member" in bob.get("/roles", filters=[where("grantable", "=", "f")]).each("name")
    assert site.user("kim").get("/roles").status == 403


def test_available_watchers_are_the_members_who_could_watch(site):
    path = "/work_packages/1/available_watchers"
    site.admin.post("/memberships", membership(1, "/users/8", 30))
    assert site.user("ada").get(path).each("id") == [8]
    assert site.user("ada").get(path, filters=[where("name", "~", "zed")]).each("id") == []
    assert site.user("bob").get(path).status == 403


def test_the_create_form_keeps_one_known_role(site):
    form = site.user("ada").post("/memberships/form", membership(1, "/users/8", 99, 31, 30))
    assert role_names(form.embedded["payload"]) == ["Digger"]


@pytest.mark.parametrize("body", [membership(2, "/users/7", 30), membership(None, "/users/7", 32)])
def test_the_create_form_forbids_what_the_write_calls_invalid(site, body):
    ada = site.user("ada")
    assert (ada.post("/memberships/form", body).status, ada.post("/memberships", body).status) == (403, 422)


def test_leaving_out_a_role_finds_those_with_any_other(site):
    others = site.user("ada").get("/memberships", filters=[where("role", "!", "31")])
    assert list(map(role_names, others.elements)) == [["Digger"], ["Project admin"]]
