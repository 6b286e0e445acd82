import pytest

from tests.api.work_packages.support import (
    BUG,
    CLOSED,
    CONFIRMED,
    IN_PROGRESS,
    NEW,
    SITE,
    TASK,
    child_of,
    create,
    leads_to,
    patch,
    path,
    post,
    read,
    relate,
)
from tests.support import link, links

SCENARIO = (
    SITE
    + """
statuses:
  - {name: On hold, read_only: true}
priorities:
  - {name: Low, active: false}
work_packages:
  - {id: 1, project: bakery, subject: Light the oven, category: 2, version: Spring}
  - {id: 2, project: bakery, subject: Bake stollen, status: Closed, version: Winter}
  - {id: 3, project: bakery, subject: Paint the sign, status: On hold}
time_entries:
  - {id: 1, work_package: 1, user: ben, hours: 1h, spent_on: 2027-03-01}
"""
)


class TestCreate:
    def test_defaults(self, ben):
        new = post(ben)
        assert (new.status, new["lockVersion"], new["scheduleManually"]) == (201, 0, True)
        titles = [new.links[name]["title"] for name in ("type", "status", "priority")]
        assert titles == ["Task", "New", "Normal"]
        assert leads_to(new, "author", "/users/11")
        assert "unwatch" in new.links
        assert read(ben, new["id"]).json == new.json

    def test_the_project_in_the_path_wins(self, mia):
        new = mia.post("/projects/mill/work_packages", {"subject": "Grind", **links(project="/projects/1")})
        assert leads_to(new, "project", "/projects/2")

    def test_a_category_brings_its_default_assignee(self, mia):
        assert leads_to(post(mia, {"category": "/categories/1"}), "assignee", "/users/11")

    def test_what_belongs_to_another_project_is_replaced_or_dropped(self, mia):
        new = post(mia, {"category": "/categories/3", "version": "/versions/3", "status": CONFIRMED})
        assert leads_to(new, "category", "/categories/2")
        assert leads_to(new, "version", None)
        assert leads_to(new, "status", NEW)

    def test_a_hidden_project_is_404_in_the_path_and_403_in_the_body(self, ben):
        assert ben.post("/projects/2/work_packages", {"subject": "Grind"}).status == 404
        assert post(ben, {"project": "/projects/2"}).status == 403

    def test_all_errors_come_at_once_and_nothing_is_stored(self, ben):
        refused = post(
            ben, {"version": "/versions/2", "assignee": "/users/12"}, subject=" ", percentageDone=101
        )
        assert refused.error == (422, "MultipleErrors")
        assert refused.messages == [
            "Subject can't be blank.",
            "% Complete must be between 0 and 100.",
            "Version is not set to one of the allowed values.",
            "The chosen user is not allowed to be 'Assignee' for this work package.",
        ]
        assert create(ben) == 4

    def test_a_malformed_value_comes_before_a_missing_permission(self, site):
        assert post(site.user("ola"), startDate="tomorrow").error == (422, "PropertyFormatError")
        assert post(site.user("ola")).error == (403, "MissingPermission")

    def test_version_and_parent_take_permissions_of_their_own(self, site):
        refused = post(site.user("rex"), {"parent": path(1), "version": "/versions/1"})
        assert refused.messages == [
            "Version was attempted to be written but is not writable.",
            "Parent was attempted to be written but is not writable.",
        ]

    def test_without_a_project_no_version_or_category_fits(self, ben):
        refused = post(
            ben, {"project": None, "type": TASK, "version": "/versions/1", "category": "/categories/1"}
        )
        assert refused.messages == [
            "Project can't be blank.",
            "Version is not set to one of the allowed values.",
            "Category The category of a work package must be within the same project as the work package.",
        ]

    def test_not_even_the_next_id_can_be_chosen(self, ben):
        assert post(ben, id=4).error == (422, "PropertyIsReadOnly")

    def test_an_inactive_priority_is_refused(self, ben):
        assert post(ben, {"priority": "/priorities/7"}).messages == ["Priority needs to be active."]

    def test_an_upload_is_claimed_only_by_a_write_that_succeeds(self, ben):
        upload = link(f"/attachments/{ben.upload('/attachments', 'recipe.txt', b'rye')['id']}")
        body = {"_links": {"project": link("/projects/1"), "attachments": [upload]}}
        assert ben.post("/work_packages", body).status == 422
        assert "commit" in ben.post("/work_packages/form", body | {"subject": "Rye"}).links
        assert ben.get(upload["href"]).links["container"]["href"] is None
        assert ben.post("/work_packages", body | {"subject": "Rye"}).embedded["attachments"]["total"] == 1


class TestUpdate:
    @pytest.mark.parametrize("body", [{}, {"lockVersion": 1}, {"lockVersion": None}, []])
    def test_the_lock_version_must_be_the_present_one(self, ben, body):
        assert ben.patch(path(1), body).error == (409, "UpdateConflict")

    def test_only_a_change_counts(self, ben):
        before = read(ben, 1).json
        assert ben.patch(path(1), {"lockVersion": "0", "subject": "Light the oven"}).json == before
        assert patch(ben, 1, subject="Heat the oven")["lockVersion"] == 1

    def test_a_whole_resource_can_be_sent_back(self, site):
        tia = site.user("tia")
        resource = read(tia, 1).json
        resource["_links"]["status"] = link(IN_PROGRESS)
        assert leads_to(tia.patch(path(1), resource), "status", IN_PROGRESS)

    def test_one_permission_opens_only_its_attribute(self, site):
        assert patch(site.user("tia"), 1, subject="Mine").error == (422, "PropertyIsReadOnly")
        assert patch(site.user("ola"), 1, subject="Mine").error == (403, "MissingPermission")

    def test_a_refused_update_changes_nothing(self, site, ben):
        state = site.control.get("/state").text
        assert patch(ben, 1, {"category": "/categories/3"}, subject="Half done").status == 422
        assert site.control.get("/state").text == state

    def test_a_change_is_an_activity(self, ben):
        patch(ben, 1, subject="Heat the oven")
        details = ben.get(f"{path(1)}/activities").elements[-1]["details"]
        assert [each["raw"] for each in details] == ["Subject changed from Light the oven to Heat the oven"]


class TestStatus:
    def test_it_must_be_one_of_the_type(self, ben):
        assert "no valid transition" in patch(ben, 1, {"status": CONFIRMED})["message"]
        assert leads_to(patch(ben, 1, {"status": CONFIRMED, "type": BUG}), "status", CONFIRMED)
        assert leads_to(patch(ben, 1, {"type": TASK}), "status", NEW)

    def test_a_role_without_a_workflow_cannot_change_it(self, site):
        site.control.post("/permissions", {"user": "ola", "grant": ["edit_work_packages"]})
        assert "no valid transition" in patch(site.user("ola"), 1, {"status": CLOSED})["message"]

    def test_reopening_takes_leaving_the_closed_version(self, ben):
        reopened = patch(ben, 2, {"status": NEW})
        assert reopened.messages[0] == "A work package assigned to a closed version cannot be reopened"
        assert patch(ben, 2, {"status": NEW, "version": "/versions/1"}).status == 200

    def test_a_read_only_status_holds_until_it_is_left(self, ben):
        assert patch(ben, 3, subject="Repaint").messages == [
            "Subject was attempted to be written but is not writable.",
            "The work package is in a readonly status so its attributes cannot be changed.",
        ]
        assert patch(ben, 3, {"status": NEW}, subject="Repaint")["subject"] == "Repaint"

    def test_closing_closes_the_duplicates_and_theirs(self, ben):
        original, copy, copy_of_copy = create(ben), create(ben), create(ben)
        relate(ben, copy, "duplicates", original)
        relate(ben, copy_of_copy, "duplicates", copy)
        relate(ben, original, "duplicates", 1)
        patch(ben, original, {"status": CLOSED})
        assert [leads_to(read(ben, id), "status", CLOSED) for id in (copy, copy_of_copy, 1)] == [
            True,
            True,
            False,
        ]

    def test_the_system_closes_a_duplicate_and_says_why(self, ben):
        copy = create(ben)
        relate(ben, copy, "duplicates", 1)
        patch(ben, 1, {"status": CLOSED})
        closing = ben.get(f"{path(copy)}/activities").elements[-1]
        assert ben.get(closing["_links"]["user"]["href"])["name"] == "System"
        assert closing["details"][0]["raw"] == (
            "Duplicate work package updated: "
            "The status was automatically updated by the duplicated work package #1"
        )


class TestMove:
    def test_descendants_and_time_entries_come_along(self, mia):
        grandchild = child_of(mia, child_of(mia, 1))
        moved = patch(mia, 1, {"project": "/projects/2"})
        assert leads_to(moved, "category", "/categories/3")
        assert leads_to(moved, "version", None)
        assert leads_to(read(mia, grandchild), "project", "/projects/2")
        assert leads_to(mia.get("/time_entries/1"), "project", "/projects/2")

    def test_the_target_decides_who_may(self, ben):
        assert patch(ben, 1, {"project": "/projects/2"}).error == (422, "PropertyIsReadOnly")

    def test_the_target_must_have_the_type(self, mia):
        refused = patch(mia, create(mia, {"type": BUG}), {"project": "/projects/2"})
        assert refused.messages == ["Type is not set to one of the allowed values."]

    def test_where_ties_must_stay_in_one_project_a_move_cuts_them(self, site, mia):
        site.configure(cross_project_relations=False)
        child = child_of(mia, 1)
        relate(mia, child, "relates", 2)
        moved = patch(mia, child, {"project": "/projects/2"})
        assert leads_to(moved, "parent", None)
        assert moved.embedded["relations"]["total"] == 0
        assert patch(mia, child, {"parent": path(1)}).messages == ["Parent cannot be in another project."]


class TestDelete:
    def test_it_takes_a_permission(self, ben):
        assert ben.delete(path(1)).status == 403

    def test_all_that_hangs_on_it_goes_too(self, mia):
        child = child_of(mia, 1)
        relation = relate(mia, child, "relates", 2).links["self"]["href"]
        assert mia.delete(path(1)).status == 204
        assert [mia.get(each).status for each in (path(child), relation, "/time_entries/1")] == [404] * 3
        assert create(mia) == child + 1
