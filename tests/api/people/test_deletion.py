import pytest

from tests.support import links, where

SCENARIO = """
settings: {users_deletable_by_admins: true, journal_aggregation_minutes: 0}
custom_fields:
  - {id: 1, name: Helpers, format: user, multiple: true, types: [Task], projects: [garden]}
  - {id: 2, name: Mentor, format: user, applies_to: user}
users:
  - {id: 5, login: ada}
  - {id: 6, login: bob, custom_fields: {Mentor: ada}}
  - {id: 7, login: eve}
groups:
  - {id: 20, name: Diggers, members: [ada, eve]}
projects:
  - name: Garden
    members: {ada: [Member], bob: [Member], Diggers: [Member]}
    categories: [{id: 1, name: Beds, default_assignee: ada}]
work_packages:
  - {project: garden, type: Task, subject: Dig, author: ada, assignee: ada, watchers: [ada, bob],
     custom_fields: {Helpers: [ada, bob]}}
  - {project: garden, type: Task, subject: Rake, assignee: Diggers}
time_entries:
  - {id: 1, work_package: 1, user: ada, hours: 1h}
queries:
  - {id: 1, name: Mine, user: ada}
  - {id: 2, name: Ours, user: ada, public: true}
"""
DELETED_USER = {"href": "/api/v3/users/2", "title": "Deleted user"}


@pytest.mark.parametrize(
    ("by_admins", "by_self", "login", "status"),
    [
        (True, False, "admin", 202),
        (True, False, "ada", 403),
        (False, True, "admin", 403),
        (False, True, "ada", 202),
        (True, True, "bob", 403),
    ],
)
def test_the_settings_say_who_may_delete_a_user(site, by_admins, by_self, login, status):
    site.configure(users_deletable_by_admins=by_admins, users_deletable_by_self=by_self)
    caller = site.user(login)
    assert ("delete" in caller.get("/users/5").links) == (status == 202)
    assert caller.delete("/users/5").status == status


def test_the_work_of_a_user_goes_to_deleted_user(site):
    before = site.admin.get("/work_packages/1")
    assert site.admin.delete("/users/5").body == b"null"
    after = site.admin.get("/work_packages/1")
    assert after.links["author"] == after.links["assignee"] == DELETED_USER
    assert [helper["title"] for helper in after.links["customField1"]] == ["Deleted user", "Bob User"]
    assert (after["lockVersion"], after["updatedAt"]) == (2, before["updatedAt"])
    assert site.admin.get("/time_entries/1").links["user"] == DELETED_USER
    assert site.admin.get("/queries/2").links["user"] == DELETED_USER


def test_select_does_not_link_to_deleted_user(site):
    site.admin.delete("/users/5")
    found = site.admin.get(
        "/work_packages", filters=[where("id", "=", "1")], select="elements/author,elements/assignee"
    )
    assert found.each("_links") == [{"author": {"href": None}, "assignee": {"href": None}}]


def test_what_was_personal_goes_with_the_user(site):
    site.admin.delete("/users/5")
    assert site.user("ada").get("/users/me").status == 401
    assert site.admin.get("/work_packages/1/watchers").each("id") == [6]
    assert "defaultAssignee" not in site.admin.get("/categories/1").links
    assert [member["href"] for member in site.admin.get("/groups/20").links["members"]] == ["/api/v3/users/7"]
    assert site.admin.get("/memberships")["total"] == 3
    assert "Mine" not in site.control.get("/state").text


def test_a_user_who_names_deleted_user_can_still_be_changed(site):
    site.admin.delete("/users/5")
    assert site.user("bob").patch("/users/me", {"lastName": "Stone"}).links["customField2"] == DELETED_USER


def test_history_names_deleted_user_and_still_loads(site):
    site.user("ada").patch("/work_packages/1", {"lockVersion": 0, **links(assignee="/users/6")})
    site.admin.delete("/users/5")
    site.load(site.control.get("/state").text)
    change = site.admin.get("/work_packages/1/activities").elements[-1]
    assert change["_links"]["user"]["href"] == DELETED_USER["href"]
    assert [detail["raw"] for detail in change["details"]] == [
        "Assignee changed from Deleted user to Bob User"
    ]


def test_a_group_takes_the_roles_that_it_passed_on(site):
    assert site.admin.delete("/groups/20").status == 202
    assert site.user("eve").get("/projects/garden").status == 404
    assert site.user("ada").get("/projects/garden").status == 200
    assert site.admin.get("/memberships", filters=[where("principal", "=", "7")])["total"] == 0
    assert site.admin.get("/work_packages/2").links["assignee"] == DELETED_USER
