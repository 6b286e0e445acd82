"""The filters and sort keys of the lists other than those of work packages."""

import json
from urllib.parse import parse_qs, urlsplit

import pytest

from tests.support import where

SCENARIO = """
created_at: 2030-01-01T00:00:00Z
users: [{id: 5, login: ada}, {id: 6, login: bob, first_name: Bób, last_name: Stone}, {id: 7, login: eve}]
groups: [{id: 9, name: Diggers}]
custom_fields:
  - {id: 1, name: Soil, applies_to: project, projects: [garden]}
  - {id: 2, name: Depth, types: [Task], projects: [pond]}
projects:
  - {id: 1, name: Garden, types: [Task], members: {ada: [Project admin], Diggers: [Reader]}}
  - {id: 2, name: Pond, types: [Task, Bug], members: {bob: [Member]}}
  - {id: 3, name: Café, identifier: shop, types: [Task], public: true}
work_packages:
  - {id: 1, project: garden, subject: Dig, attachments: [{name: plan.txt, text: Two rows}]}
  - {id: 2, project: pond, subject: Fill, created_at: 2030-06-01T00:00:00Z}
"""


def repeated(answer, parameter):
    return json.loads(parse_qs(urlsplit(answer.links["self"]["href"]).query)[parameter][0])


@pytest.mark.parametrize(
    ("path", "condition", "ids"),
    [
        ("/projects", where("latest_activity_at", "<>d", "2030-05-01T00:00:00Z", ""), [2]),
        ("/projects", where("createdOn", "=d", "2030-01-01T00:00:00Z"), [3, 2, 1]),
        ("/projects", where("visible", "=", "6"), [3, 2]),
        ("/projects", where("available_project_attributes", "=", "1"), [1]),
        ("/projects", where("available_custom_fields_projects", "!", "2"), [3, 1]),
        ("/projects", where("type_id", "!", "1"), [2]),
        ("/projects", where("type_id", "=", "999"), []),
        ("/projects", where("name", "~", "cafe"), []),
        ("/projects", where("name", "=", "Garden", "Pond"), []),
        ("/projects", where("name_and_identifier", "~", "GARD", "sho"), [3, 1]),
        ("/principals", where("name", "=", "bob stone"), [6]),
        ("/principals", where("name", "=", "Diggers"), []),
        ("/principals", where("mentionable_on_work_package", "=", "1"), [9, 5]),
        ("/principals", where("internal_mentionable_on_work_package", "=", "1"), [5]),
        ("/memberships", where("principal_type", "=", "Group"), [2]),
    ],
)
def test_what_a_filter_finds(site, path, condition, ids):
    assert site.admin.get(path, filters=[condition]).each("id") == ids


@pytest.mark.parametrize(
    ("path", "condition", "fault"),
    [
        ("/projects", where("id", "=", "garden"), "Project is not an integer."),
        ("/projects", where("ancestor", "=", "garden"), "Ancestor is not an integer."),
        ("/projects", where("principal", "=", "me"), "User or group filter has invalid values."),
        ("/projects", where("member_of", "!", "t"), "I am member is not set to one of the allowed values."),
        ("/projects", where("visible", "=", "9"), "Visible filter has invalid values."),
        ("/projects", where("visible", "=", "5", "6"), "Visible is invalid."),
        ("/memberships", where("project", "=", "garden"), "Project is not an integer."),
        ("/news", where("project", "=", "garden"), "Project is not an integer."),
        ("/versions", where("sharing", "*"), "Sharing is not set to one of the allowed values."),
    ],
)
def test_what_a_filter_refuses(site, path, condition, fault):
    assert site.admin.get(path, filters=[condition]).messages == [f"Filters {fault}"]


def test_a_second_use_of_a_filter_replaces_the_first(site):
    answer = site.admin.get("/projects", filters=[where("id", "=", "1"), where("id", "=", "2")])
    assert (answer.each("id"), repeated(answer, "filters")) == ([2], [where("id", "=", "2")])


def test_a_list_without_typeahead_takes_it_and_finds_all(site):
    assert site.admin.get("/groups", filters=[where("typeahead", "**", "nobody")]).each("id") == [9]


def test_roles_of_shares_are_neither_grantable_nor_not(site):
    assert set(site.admin.get("/roles", filters=[where("grantable", "=", "f")]).each("name")) == {
        "Non member",
        "Anonymous",
    }
    names = site.admin.get("/roles", filters=[where("unit", "!", "project")]).each("name")
    assert {"Member", "Non member", "Work package editor"}.intersection(names) == {"Work package editor"}


@pytest.mark.parametrize(
    ("order", "ids"),
    [
        (["name", "DESC"], [2, 1, 3]),
        (["latest_activity_at", "desc"], [2, 3, 1]),
        (["required_disk_space", "desc"], [1, 3, 2]),
        (["lft", "asc"], [3, 1, 2]),
    ],
)
def test_sorting_projects(site, order, ids):
    assert site.admin.get("/projects", sortBy=[order]).each("id") == ids


def test_a_sort_key_needs_a_direction(site):
    refused = site.admin.get("/projects", sortBy=[["name", "up"]])
    assert refused.messages == ["Orders Name is not set to one of the allowed values."]
    assert [site.admin.get("/projects", sortBy=[each]).status for each in (["name"], "name:asc")] == [
        500,
        500,
    ]


def test_links_spell_some_names_in_another_way(site):
    assert repeated(site.admin.get("/users", sortBy=[["mail", "asc"]]), "sortBy") == [["email", "asc"]]
    members = site.admin.get("/principals", filters=[where("member", "=", "1")])
    assert repeated(members, "filters") == [where("membership", "=", "1")]
    assert site.admin.get(members.links["self"]["href"]).each("id") == [9, 5]


@pytest.mark.parametrize("resource", ["versions", "memberships", "time_entries"])
def test_lists_of_available_projects_ignore_select(site, resource):
    assert site.user("ada").get(f"/{resource}/available_projects", select="total").each("id") == [1]
