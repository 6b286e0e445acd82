import pytest

from tests.support import where

SCENARIO = """
roles:
  - name: Planner
    permissions: [view_work_packages, add_work_packages, edit_project, edit_project_attributes]
  - {name: Founder, global: true, permissions: [add_project]}
users:
  - {id: 5, login: ada, global_roles: [Founder]}
  - {id: 6, login: bob}
  - {id: 7, login: lou, status: locked}
projects:
  - {id: 1, name: Garden, modules: [work_package_tracking], members: {ada: [Planner], lou: [Planner]}}
  - {id: 2, name: Kitchen, modules: [], members: {ada: [Planner]}}
  - {id: 3, name: Ruin, archived: true, members: {ada: [Planner]}}
"""


def listed(client, *conditions, **parameters):
    return client.get("/capabilities", filters=list(conditions), **parameters).each("id")


def test_capabilities_follow_permissions_and_modules(site):
    assert listed(site.user("ada"), where("principal", "=", "5")) == [
        "projects/create/g-5",
        "projects/update/p1-5",
        "projects/update/p2-5",
        "work_packages/create/p1-5",
        "work_packages/read/p1-5",
    ]


def test_a_switch_takes_a_capability_away(site):
    path = "/capabilities/work_packages/create/p1-5"
    assert site.user("ada").get(path).links["context"]["title"] == "Garden"
    site.control.post("/permissions", {"user": "ada", "deny": ["add_work_packages"]})
    assert site.user("ada").get(path).status == 404


def test_locked_and_hidden_users_have_none(site):
    reading = where("context", "=", "p1"), where("action", "=", "work_packages/read")
    assert listed(site.user("ada"), *reading) == ["work_packages/read/p1-5"]
    assert listed(site.user("bob"), *reading) == []


def test_by_id_and_always_in_one_order(site):
    ids = ["projects/create/g-5", "projects/update/p2-5"]
    assert listed(site.admin, where("id", "=", *ids), sortBy=[["id", "desc"]]) == ids


@pytest.mark.parametrize(("name", "label"), [("id", "Id"), ("action", "Action")])
def test_a_malformed_value_is_refused(site, name, label):
    answer = site.admin.get("/capabilities", filters=[where("context", "=", "g"), where(name, "=", "create")])
    assert answer.messages == [f"Filters {label} malformed value"]


@pytest.mark.parametrize(
    "conditions",
    [[], [where("context", "!", "g")], [where("context", "=", "garden")], [where("principal", "=", "me")]],
)
def test_the_list_needs_a_well_formed_narrowing_filter(site, conditions):
    assert site.admin.get("/capabilities", filters=conditions).error == (400, "InvalidQuery")


def test_an_action_is_listed_once_for_each_permission_that_grants_it(site):
    bob = site.user("bob")
    assert bob.get("/actions", filters=[where("id", "=", "projects/update")])["total"] == 3
    assert bob.get("/actions", select="elements/id", pageSize="1").elements == [{"id": "activities/read"}]
    assert [bob.get(f"/actions/projects/{verb}").status for verb in ("copy", "water")] == [200, 404]


def test_the_global_context_can_be_followed(site):
    context = site.admin.get("/capabilities/projects/create/g-5").links["context"]
    assert site.admin.get(context["href"])["id"] == "global"
