import pytest

from tests.support import link, where

SCENARIO = """
users:
  - {id: 4, login: admin, admin: true}
  - {id: 5, login: ada}
  - {id: 6, login: bob}
  - {id: 7, login: eve}
  - {id: 8, login: kim}
  - {id: 9, login: lou, status: locked}
groups:
  - {id: 20, name: Diggers, members: [eve]}
  - {id: 21, name: Cooks}
projects:
  - {id: 1, name: Garden, members: {ada: [Project admin], bob: [Member], lou: [Member], Diggers: [Reader]}}
"""


def members(*ids):
    return {"_links": {"members": [link(f"/users/{id}") for id in ids]}}


def test_who_manages_members_sees_all_groups_with_their_members(site):
    assert site.user("ada").get("/groups").each("name") == ["Cooks", "Diggers"]
    assert [user["id"] for user in site.user("ada").get("/groups/20").embedded["members"]] == [7]


def test_who_views_members_sees_the_groups_of_their_projects(site):
    bob = site.user("bob")
    assert bob.get("/groups").each("name") == ["Diggers"]
    assert "members" not in bob.get("/groups/20").links
    assert bob.get("/groups/21").status == 404
    assert site.user("eve").get("/groups/20").status == 403


def test_only_administrators_write_groups(site):
    ada = site.user("ada")
    answers = [ada.post("/groups", {"name": "Mine"}), ada.patch("/groups/20", {}), ada.delete("/groups/20")]
    assert [answer.status for answer in answers] == [403, 403, 403]
    group = site.admin.post("/groups", {"name": "cooks", **members(6, 5)})
    assert (group.status, group["id"], len(group.links["members"])) == (201, 22, 2)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ({"name": None}, "Name can't be blank."),
        ({"name": "Cooks"}, "Name has already been taken."),
        (members(5, 5), "Group users has already been taken."),
        (members(99), "User can't be blank."),
        (members(21), "User can't be blank."),
    ],
)
def test_what_is_refused(site, body, message):
    answer = site.admin.patch("/groups/20", body)
    assert (answer.status, answer.messages) == (422, [message])


def test_roles_follow_the_members(site):
    site.admin.patch("/groups/20", members(8))
    assert [site.user(login).get("/projects/1").status for login in ("kim", "eve")] == [200, 404]
    held = site.admin.get("/memberships", filters=[where("principal", "=", "7", "8")])
    assert [each["_links"]["principal"]["href"] for each in held.elements] == ["/api/v3/users/8"]


def test_renaming_keeps_the_members(site):
    assert len(site.admin.patch("/groups/20", {"name": "Planters"}).links["members"]) == 1


def test_one_sees_the_principals_of_ones_projects(site):
    assert site.user("kim").get("/principals").each("id") == [8]
    assert site.user("eve").get("/principals").each("id") == [20, 9, 7, 6, 5]
    assert site.user("ada").get("/principals").each("id") == [21, 20, 9, 8, 7, 6, 5, 4]
    assert [site.user("eve").get(f"/principals/{id}").status for id in (20, 8)] == [200, 404]


@pytest.mark.parametrize(
    ("condition", "ids"),
    [
        (where("type", "=", "Group"), [21, 20]),
        (where("status", "!", "1"), [9]),
        (where("member", "!", "1"), [21, 8, 4]),
        (where("id", "=", "me", "21"), [21, 5]),
        (where("typeahead", "**", "DIG"), [20]),
        (where("any_name_attribute", "~", "example.com"), []),
    ],
)
def test_filters_of_principals(site, condition, ids):
    assert site.user("ada").get("/principals", filters=[condition]).each("id") == ids


@pytest.mark.parametrize("condition", [where("id", "=", "8"), where("status", "=", "active")])
def test_a_hidden_id_and_a_status_name_are_refused(site, condition):
    assert site.user("eve").get("/principals", filters=[condition]).error == (400, "InvalidQuery")


def test_principals_sort_by_name_only(site):
    assert site.user("eve").get("/principals", sortBy=[["name", "asc"]]).each("id") == [5, 6, 20, 7, 9]
    assert site.user("eve").get("/principals", sortBy=[["id", "asc"]]).messages == [
        "Orders ID does not exist."
    ]


def test_there_are_no_placeholder_users(site):
    assert site.user("ada").get("/placeholder_users")["total"] == 0
    assert site.admin.post("/placeholder_users", {"name": "Next hire"}).status == 422
    assert [site.user(login).get("/placeholder_users/5").status for login in ("ada", "bob")] == [404, 403]
