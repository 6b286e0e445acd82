from urllib.parse import unquote_plus

import pytest

from tests.api.work_packages.support import SITE, child_of, create, dates, march, path, post, read, relate
from tests.support import links, where

SCENARIO = (
    SITE
    + """
  - {id: 3, name: Sprint, modules: [work_package_tracking, backlogs], types: [Bug], members: {mia: [Member]}}
types:
  - {name: Task, attribute_groups: {Details: [category], Other: [Shape]}}
custom_fields:
  - {id: 1, name: Loaves, format: int, types: [Task], projects: [bakery]}
  - {id: 2, name: Shape, format: list, types: [Task], projects: [bakery],
     options: [{value: Round}, {value: Long}]}
work_packages:
  - {id: 1, project: bakery, subject: Bake stollen, status: Closed, version: Winter}
"""
)


def offered(form, name):
    return [each["title"] for each in form.embedded["schema"][name]["_links"]["allowedValues"]]


def writable(schema):
    return {name for name, each in schema.items() if isinstance(each, dict) and each.get("writable")}


class TestForms:
    def test_a_payload_has_the_derived_values_and_can_be_committed(self, ben):
        body = {"subject": "Knead", "startDate": march(5), "duration": "P2D", "estimatedTime": "PT1H"}
        form = ben.post("/projects/bakery/work_packages/form", body)
        assert dates(form.embedded["payload"]) == (5, 8, "P2D")
        new = ben.post(form.links["commit"]["href"], form.embedded["payload"])
        assert (new.status, new["id"], new["remainingTime"]) == (201, 2, "PT1H")

    def test_an_update_form_saves_nothing_and_its_payload_changes_nothing_else(self, ben):
        parent = create(ben, estimatedTime="PT3H")
        child_of(ben, parent, startDate=march(1), dueDate=march(2))
        before = read(ben, parent).json
        form = ben.post(f"{path(parent)}/form", {"lockVersion": before["lockVersion"], "subject": "Rest"})
        assert read(ben, parent).json == before
        assert "startDate" not in form.embedded["payload"]
        after = ben.patch(path(parent), form.embedded["payload"]).json
        assert {name for name in before if before[name] != after[name]} - {"updatedAt", "_links"} == {
            "subject",
            "lockVersion",
        }

    def test_errors_are_listed_by_attribute_and_withhold_the_commit(self, ben):
        form = ben.post("/projects/bakery/work_packages/form", {"customField1": "dozen"})
        assert (form.status, list(form.embedded["validationErrors"])) == (200, ["subject", "customField1"])
        assert form.embedded["payload"]["customField1"] == 0
        assert "commit" not in form.links

    def test_some_refusals_are_plain_errors(self, site, ben):
        assert ben.post(f"{path(1)}/form").status == 200
        assert ben.post(f"{path(1)}/form", {}).error == (409, "UpdateConflict")
        assert ben.post("/work_packages/form", {"dueDate": "soon"}).error == (422, "PropertyFormatError")
        assert site.user("ola").post("/work_packages/form").error == (403, "MissingPermission")

    def test_allowed_values(self, ben):
        form = ben.post("/work_packages/form", links(project="/projects/1"))
        assert offered(form, "type") == ["Task", "Milestone", "Bug"]
        assert offered(form, "status") == ["New", "In progress", "Closed", "On hold", "Rejected"]
        assert offered(form, "category") == ["Flour", "Ovens"]
        assert offered(form, "version") == ["Spring"]
        assert offered(form, "customField2") == ["Round", "Long"]

    def test_a_closed_version_stays_on_offer_and_seals_the_status(self, ben):
        form = ben.post(f"{path(1)}/form")
        assert offered(form, "version") == ["Spring", "Winter"]
        assert "status" not in writable(form.embedded["schema"]) | set(form.embedded["payload"]["_links"])

    def test_what_is_blocked_is_not_offered_to_close(self, ben):
        id = create(ben)
        relate(ben, id, "blocked", create(ben))
        assert offered(ben.post(f"{path(id)}/form"), "status") == ["New", "In progress", "On hold"]

    @pytest.mark.parametrize(("name", "ids"), [("assignee", [11, 10]), ("project", [1])])
    def test_long_lists_are_links(self, ben, name, ids):
        for target in (f"{path(1)}/form", "/projects/1/work_packages/form"):
            choices = ben.post(target).embedded["schema"][name]["_links"]["allowedValues"]
            assert ben.get(choices["href"]).each("id") == ids


class TestSchemas:
    def test_writable_follows_the_permissions(self, site):
        always = {"remainingTime", "parent"}
        assert writable(site.user("ola").get("/work_packages/schemas/1-1").json) == always
        assert writable(site.user("tia").get("/work_packages/schemas/1-1").json) == always | {"status"}

    def test_a_scenario_orders_the_groups(self, ben):
        schema = ben.get("/work_packages/schemas/1-1")
        groups = {group["name"]: group["attributes"] for group in schema["_attributeGroups"]}
        assert groups["Details"] == ["category", "priority", "version", "projectPhase", "date"]
        assert groups["Other"] == ["customField2", "customField1"]
        assert schema["customField2"]["attributeGroup"] == "Other"

    def test_a_list_leaves_out_hidden_and_unknown_pairs(self, ben):
        listed = ben.get("/work_packages/schemas", filters=[where("id", "=", "1-2", "2-1", "1-99", "1-1")])
        assert [each["self"]["href"][-3:] for each in listed.each("_links")] == ["1-2", "1-1"]
        assert ben.get("/work_packages/schemas").error == (400, "InvalidQuery")
        assert ben.get("/work_packages/schemas/2-1").status == 404

    def test_a_story_has_points_where_the_backlogs_module_is_on(self, mia):
        assert mia.get("/work_packages/schemas/3-7")["storyPoints"]["writable"] is True
        assert "storyPoints" not in mia.get("/work_packages/schemas/1-7").json
        assert post(mia, {"project": "/projects/3"}, storyPoints=5)["storyPoints"] == 5
        assert post(mia, {"project": "/projects/3"}, storyPoints=-1).status == 422


def test_after_a_change_of_type_the_workflow_still_starts_at_the_stored_status(ben):
    bug = create(ben, {"type": "/types/7", "status": "/statuses/4"})
    form = ben.post(f"{path(bug)}/form", {"lockVersion": 0, **links(type="/types/1")})
    assert form.embedded["payload"]["_links"]["status"]["title"] == "New"
    assert offered(form, "status") == ["Confirmed"]


def test_a_form_that_closes_what_is_blocked_offers_that_status(ben):
    blocker, blocked = create(ben), create(ben)
    relate(ben, blocker, "blocks", blocked)
    form = ben.post(f"{path(blocked)}/form", {"lockVersion": 1, **links(status="/statuses/12")})
    assert "Closed" in offered(form, "status")


def test_a_list_of_schemas_repeats_its_filter_as_it_was_sent(ben):
    filters = '[{"id": {"values": ["1-1"], "operator": "="}}]'
    own = ben.get("/work_packages/schemas", filters=filters).links["self"]["href"]
    assert unquote_plus(own) == f"/api/v3/work_packages/schemas?filters={filters}"
