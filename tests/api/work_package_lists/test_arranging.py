from urllib.parse import parse_qs, urlsplit

import pytest

from tests.api.work_package_lists.orchard import ALL, ORCHARD, SCENARIO, ids
from tests.support import where


@pytest.mark.parametrize(
    ("sort_by", "expected"),
    [
        ([], [1, 2, 3, 4, 5, 6]),
        (["subject"], [2, 4, 3, 6, 1, 5]),
        (["status:desc"], [4, 3, 6, 5, 2, 1]),
        (["priority", "id"], [4, 2, 3, 5, 6, 1]),
        (["assignee"], [5, 4, 3, 1, 6, 2]),
        (["version"], [3, 1, 6, 5, 4, 2]),
        (["estimatedTime:desc"], [6, 5, 3, 2, 1, 4]),
        (["customField3"], [6, 5, 4, 2, 1, 3]),
        (["cf_2:desc"], [1, 3, 6, 5, 4, 2]),
        (["parent:desc"], [6, 5, 4, 3, 2, 1]),
        (["id:DESC"], [1, 2, 3, 4, 5, 6]),
        (["project", "project", "project", "id"], [5, 4, 3, 2, 1, 6]),
    ],
)
def test_order(ada, sort_by, expected):
    assert ids(ada, sortBy=sort_by) == expected


@pytest.mark.parametrize(
    ("name", "sort_by", "groups"),
    [
        ("priority", [], [("High", 1), ("Normal", 4), ("Low", 1)]),
        ("priority", ["priority"], [("Low", 1), ("Normal", 4), ("High", 1)]),
        ("category", [], [("Bees", 1), ("Trees", 1), (None, 4)]),
        ("percentageDone", [], [("75%", 1), ("100%", 1), (None, 4)]),
        ("customField2", [], [("Pear", 1), ("Apple, Pear", 1), (None, 4)]),
        ("customField3", [], [("4", 1), ("10", 1), (None, 4)]),
        ("customField5", [], [(False, 1), (True, 1), (None, 4)]),
    ],
)
def test_groups_count_all_matches(ada, name, sort_by, groups):
    answer = ada.get(ORCHARD, filters=[], groupBy=name, sortBy=sort_by, pageSize=1)
    assert [(group["value"], group["count"]) for group in answer["groups"]] == groups


@pytest.mark.parametrize("spelling", ["groupBy", "group_by", "g"])
def test_elements_follow_their_groups(ada, spelling):
    assert ids(ada, sortBy=["id:desc"], **{spelling: "type"}) == [4, 3, 1, 2, 6, 5]


def test_sums_add_up_own_values(ada):
    answer = ada.get(ORCHARD, filters=[], groupBy="type", showSums="true", pageSize=0)
    total, milestones = answer["totalSums"], answer["groups"][1]["sums"]
    assert (total["estimatedTime"], total["remainingTime"], total["percentageDone"]) == ("P1DT6H", "PT5H", 83)
    assert (total["customField3"], total["customField4"]) == (14, 2.5)
    assert (milestones["remainingTime"], milestones["customField3"]) == (None, None)
    assert "estimatedTime" not in milestones
    assert set(total) <= set(ada.get(answer.links["sumsSchema"]["href"]).json)


def test_paging_links_carry_the_whole_query_in_the_apis_names(ada):
    filters = [where("assigned_to_id", "*")]
    answer = ada.get(ORCHARD, filters=filters, sortBy=["due_date:desc"], groupBy="assignee", pageSize=2)
    target = urlsplit(answer.links["nextByOffset"]["href"])
    assert target.path == "/api/v3/projects/1/work_packages"
    assert {name: value for name, (value,) in parse_qs(target.query).items()} == {
        "filters": '[{"assignee":{"operator":"*","values":[]}}]',
        "groupBy": "assigned_to",
        "includeSubprojects": "true",
        "offset": "2",
        "pageSize": "2",
        "showHierarchies": "false",
        "showSums": "false",
        "sortBy": '[["dueDate","desc"]]',
    }


def test_a_page_embeds_the_schemas_of_its_elements(ada):
    schemas = ada.get(ALL, pageSize=3).embedded["schemas"]["_embedded"]["elements"]
    assert [each["_links"]["self"]["href"].rpartition("/")[2] for each in schemas] == ["1-1", "1-2"]
    assert "schemas" not in ada.get(ALL, pageSize=0).embedded


def test_a_custom_field_of_one_element_is_null_in_the_others(ada):
    milestone = ada.get(ALL, pageSize=2).elements[1]
    assert milestone["customField1"] is None
    assert "customField2" not in milestone["_links"]
    assert "customField1" not in ada.get(ALL, filters=[where("id", "=", "2")]).elements[0]


def test_the_links_of_a_list_follow_the_permissions(site, ada):
    offered = {"editWorkPackage", "createWorkPackage"}
    assert offered <= set(ada.get(ORCHARD).links)
    assert offered.isdisjoint(site.user("bob").get(ORCHARD).links)


def test_select_gives_only_what_it_names(ada):
    assert ada.get(ALL, select="total,elements/id,elements/date,elements/dueDate", pageSize=2).json == {
        "total": 5,
        "_embedded": {"elements": [{"id": 1, "dueDate": "2026-03-13"}, {"id": 2, "date": "2026-03-16"}]},
    }
    assert ada.get(ALL, select="elements/status").error == (400, "InvalidSignal")


def test_select_lifts_the_cap_on_the_page_size(site, ada):
    site.configure(max_page_size=2)
    assert ada.get(ALL, pageSize=4)["count"] == 2
    assert ada.get(ALL, pageSize=4, select="count")["count"] == 4


def test_sums_are_rounded_as_openproject_does(site, ada):
    site.load(SCENARIO.replace("work: 20h", "work: 2000h").replace("Yield: 2.5", "Yield: 2.567"))
    total = ada.get(ORCHARD, filters=[], showSums="true", pageSize=0)["totalSums"]
    assert (total["percentageDone"], total["customField4"]) == (99, 2.57)
