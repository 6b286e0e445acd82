"""Which dialect answers, and what the others say to its routes."""

import subprocess
import sys

import pytest

from mockop.dialects import PACKAGES, api_of, hints
from tests.dialects.table import typed
from tests.dialects.world import world_in

SCENARIO = world_in("openproject-16")


def test_the_dialect_changes_at_run_time_on_the_same_data(site):
    site.admin.patch("/work_packages/2", {"lockVersion": 0, "subject": "Kept"})
    site.configure(dialect="draft-2014")
    answer = site.admin.get("/work_packages/2")
    assert (answer["subject"], answer["status"]) == ("Kept", "New")
    site.configure(dialect="openproject-16")
    assert site.admin.get("/statuses/1")["color"] == "#1098AD"


def test_each_sandbox_has_its_own_dialect(site):
    old = {"X-Mockop-Sandbox": "old"}
    site.control.patch("/settings", {"dialect": "draft-2014"}, headers=old)
    assert site.admin.get("/statuses", headers=old)["_type"] == "Statuses"
    assert site.admin.get("/statuses")["_type"] == "Collection"


@pytest.mark.parametrize(
    "path",
    [
        "/users/me",
        "/work_packages",
        "/work_packages/1/activities",
        "/work_packages/1/attachments",
        "/types/1",
    ],
)
def test_what_the_draft_lacks_answers_as_by_default(site, path):
    expected = site.admin.get(path).json
    site.configure(dialect="draft-2014")
    assert site.admin.get(path).json == expected


@pytest.mark.parametrize("dialect", ["openproject-16", "reference"])
@pytest.mark.parametrize(("method", "path", "types"), hints.ONLY_IN["draft-2014"])
def test_a_route_of_another_dialect_is_a_404_with_a_hint(site, dialect, method, path, types):
    site.configure(dialect=dialect)
    answer = site.admin.send(method, path.format(id=1, relation_id=1), **typed(types[0], None))
    unknown = site.admin.get("/nowhere")
    assert (answer.status, answer.body) == (404, unknown.body)
    assert "draft-2014" in answer.headers["X-Mockop-Hint"]
    assert "X-Mockop-Hint" not in unknown.headers
    assert site.control.get("/requests")["requests"][-2]["reason"] == answer.headers["X-Mockop-Hint"]


@pytest.mark.parametrize("dialect", PACKAGES)
def test_every_route_that_a_dialect_adds_is_known_to_the_default_one(dialect):
    """As a route of its own, or as a hint."""
    default = api_of("openproject-16").router
    for route in api_of(dialect).router.routes:
        path = "/".join("1" if segment.startswith("{") else segment for segment in route.path.split("/"))
        assert default.match(route.method, path), route.path


def test_no_dialect_is_imported_before_it_is_used():
    code = "import sys, mockop; mockop.create_app('empty'); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert "mockop.dialects" in modules.split()
    assert {"mockop.dialects.reference", "mockop.dialects.draft_2014", "textile"}.isdisjoint(modules.split())


EXAMPLES = {
    "reference": """
        /attachments/1 /attachments/2 /attachments/30388 /activities/1 /activities/1478
        /activities/1/attachments
        /activities/79090/attachments /file_links/42 /file_links/1337 /file_links/1338 /storages/1337 /users/1
        /users/33 /users/435 /projects/918 /work_packages/1/attachments /work_packages/17 /work_packages/207
        /work_packages/42/file_links /work_packages/1337/file_links /work_packages/1528 /work_packages/10403
    """,
    "draft-2014": """
        /activities/1 /activities/5970 /attachments/1 /attachments/91 /attachments/92 /projects/1 /queries/1
        /queries/2 /projects/11/categories /projects/11/versions /users/1 /users/11 /users/23 /users/4581
        /work_packages/1 /work_packages/42 /work_packages/694 /work_packages/1298 /work_packages/1412
        /work_packages/1528 /work_packages/1529 /relations/38
    """,
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_bundled_scenario_has_the_ids_of_its_examples(site, name):
    site.load(f"extends: {name}")
    assert site.control.get("/settings")["dialect"] == name
    assert {path: site.admin.get(path).status for path in EXAMPLES[name].split()} == dict.fromkeys(
        EXAMPLES[name].split(), 200
    )


def test_the_writes_of_the_drafts_examples_work_on_its_scenario(site):
    admin = site.load("extends: draft-2014").admin
    change = {"_type": "WorkPackage", "lockVersion": 13, "subject": "Other", "parentId": "42"}
    assert admin.patch("/work_packages/1", change)["parentId"] == 42
    assert admin.get("/work_packages/1/available_watchers", query="John")["_count"] == 1
    assert admin.post("/work_packages/1/watchers", {"user_id": 1}).status == 200
    assert admin.patch("/activities/1", {"comment": {"raw": "Other"}}).status == 200
    assert admin.patch("/queries/1/star")["isStarred"]
