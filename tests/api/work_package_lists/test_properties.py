"""What holds for every query."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.api.work_package_lists.orchard import ALL, ORCHARD, SCENARIO
from tests.api.work_package_lists.test_filters import FINDS
from tests.support import where

NAMES = sorted(
    {name for condition, _ in FINDS for name in condition} | {"project", "subprojectId", "relatable"}
)
OPERATORS = sorted({use["operator"] for condition, _ in FINDS for use in condition.values()} | {"child"})
SORTABLE = [
    "id",
    "subject",
    "project",
    "status",
    "assignee",
    "version",
    "dueDate",
    "updatedAt",
    "cf_2",
    "cf_6",
]
VISIBLE = {"ada": {1, 2, 3, 4, 5, 6}, "bob": {1, 2, 3, 4, 5}, "zed": {7}}

orders = st.lists(st.tuples(st.sampled_from(SORTABLE), st.sampled_from(["asc", "desc"])), max_size=3)
groupings = st.sampled_from(["", "status", "assignee", "priority", "cf_2"])
timestamps = st.sampled_from(["", "PT1H", "2026-03-10,PT0S"])
sound_filters = st.lists(st.sampled_from([condition for condition, _ in FINDS]), max_size=2)
values = st.sampled_from(
    [1, 2, 3, 5, 7, -1, 10**30, "me", "t", "", "the", "9999-12-31", "0001-01-01", None, [], 1.5]
)


@pytest.fixture(scope="module")
def orchard(running_site):
    return running_site.load(SCENARIO)


@given(sound_filters, orders, groupings, timestamps, st.integers(1, 4))
def test_the_pages_join_up_to_the_whole_result(orchard, filters, sort_by, group_by, when, size):
    ada = orchard.user("ada")
    query = {"filters": filters, "sortBy": sort_by, "groupBy": group_by, "timestamps": when}
    whole = ada.get(ORCHARD, pageSize=100, **query).each("id")
    page = ada.get(ORCHARD, pageSize=size, **query)
    joined = page.each("id")
    while "nextByOffset" in page.links:
        page = ada.get(page.links["nextByOffset"]["href"])
        joined += page.each("id")
    assert joined == whole
    assert len(set(joined)) == page["total"]
    assert sum(group["count"] for group in page.json.get("groups", ())) == (len(whole) if group_by else 0)


@given(st.sampled_from(sorted(VISIBLE)), sound_filters, timestamps)
def test_no_filter_finds_what_the_user_may_not_see(orchard, login, filters, when):
    answer = orchard.user(login).get(ALL, filters=filters, timestamps=when, valid_subset="true")
    assert set(answer.each("id")) <= VISIBLE[login]


@given(st.sampled_from(OPERATORS), st.lists(values, max_size=2))
@settings(max_examples=12)
def test_any_use_of_any_filter_is_refused_or_keeps_to_what_is_visible(orchard, operator, chosen):
    bob = orchard.user("bob")
    for name in NAMES:
        answer = bob.get(ORCHARD, filters=[where(name, operator, *chosen)], select="elements/id")
        if answer.status == 200:
            assert set(answer.each("id")) <= VISIBLE["bob"]
        else:
            assert answer.error == (400, "InvalidQuery")
