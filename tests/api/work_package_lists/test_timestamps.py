from urllib.parse import unquote

import pytest

from tests.api.work_package_lists.orchard import ALL, ORCHARD, ids
from tests.support import links, where

PRUNING = "/work_packages/1"


@pytest.fixture
def changed(ada):
    change = {"lockVersion": 0, "subject": "Graft", "customField3": 5, **links(assignee=None, version=None)}
    assert ada.patch(PRUNING, change).status == 200


def test_the_body_is_the_work_package_at_the_last_timestamp(ada, changed):
    past = ada.get(PRUNING, timestamps="PT1H")
    assert (past["subject"], past["lockVersion"]) == ("Prune the pear trees", 0)
    assert past["customField3"] == 5
    assert past["_meta"] == {"exists": True, "timestamp": "PT1H"}
    assert "_meta" not in ada.get(PRUNING, timestamps="now").json


def test_each_timestamp_has_what_differs_from_the_last(ada, changed):
    before, now = ada.get(PRUNING, timestamps="PT1H,PT0S").embedded["attributesByTimestamp"]
    assert (before["subject"], before["customField3"]) == ("Prune the pear trees", 4)
    assert set(before["_links"]) == {"self", "schema", "assignee", "version"}
    assert (set(now), set(now["_links"])) == ({"_meta", "_links"}, {"self", "schema"})


def test_a_past_state_outlives_what_it_linked_to(site, ada, changed):
    assert site.admin.delete("/versions/1").status == 204
    assert ada.get(PRUNING, timestamps="PT1H").links["version"] == {"href": None}


def test_a_list_has_what_passed_at_any_timestamp(ada, changed):
    pears = where("subject", "~", "pear")
    assert ids(ada, pears) == []
    (element,) = ada.get(ALL, filters=[pears], timestamps="PT1H,PT0S").elements
    entries = element["_embedded"]["attributesByTimestamp"]
    assert [entry["_meta"]["matchesFilters"] for entry in entries] == [True, False]
    assert ids(ada, pears, where("assignee", "!*"), timestamps="PT1H,PT0S") == []


def test_what_did_not_exist_yet(ada):
    assert ids(ada, timestamps="2026-03-10") == [1, 2, 3, 4, 6]
    (entry,) = ada.get("/work_packages/5", timestamps="2026-03-10").embedded["attributesByTimestamp"]
    assert (entry["_meta"]["exists"], entry["subject"]) == (False, "")


def test_the_past_does_not_show_what_is_hidden_today(site, ada):
    moved = site.admin.patch("/work_packages/2", {"lockVersion": 0, **links(project="/projects/3")})
    assert moved.status == 200
    assert 2 not in ids(ada, timestamps="PT1H")
    assert 2 in ids(site.admin, path=ORCHARD, timestamps="PT1H")


@pytest.mark.parametrize(
    ("sent", "shown", "moment"),
    [
        ("2026-03-01T10:00:00+02:00", "2026-03-01T10:00:00+02:00", "2026-03-01T08:00:00Z"),
        ("P1DT18H", "P1DT18H", "2026-03-09T18:00:00Z"),
        ("PT-30M", "PT-30M", "2026-03-11T11:30:00Z"),
        ("1d", "P1D", "2026-03-10T12:00:00Z"),
        ("1w", "P1W", "2026-03-04T12:00:00Z"),
        ("1m", "P1M", "2026-02-11T12:00:00Z"),
        ("1y-2m", "P1Y2M", "2025-01-11T12:00:00Z"),
        ("-2y", "P-2Y", "2024-03-11T12:00:00Z"),
        ("P999999999Y", "P999999999Y", "0001-01-01T00:00:00Z"),
        ("oneDayAgo@01:00-01:00", "oneDayAgo@01:00-01:00", "2026-03-10T02:00:00Z"),
        ("lastWorkingDay@09:00+00:00", "lastWorkingDay@09:00+00:00", "2026-03-06T09:00:00Z"),
        ("oneWeekAgo@09:00+00:00", "oneWeekAgo@09:00+00:00", "2026-03-04T09:00:00Z"),
        ("oneMonthAgo@21:00+02:00", "oneMonthAgo@21:00+02:00", "2026-02-11T19:00:00Z"),
    ],
)
def test_the_forms_of_a_timestamp(site, ada, sent, shown, moment):
    site.configure(enterprise=True, working_days=[3, 4, 5])
    answer = ada.get(PRUNING, timestamps=sent)
    assert answer["_meta"]["timestamp"] == shown
    assert unquote(answer.links["self"]["href"]).endswith(f"?timestamps={moment}")


def test_the_community_edition_goes_back_to_the_start_of_yesterday(ada):
    asked = "2026-03-10,2026-03-09T23:59:59Z,oneDayAgo@00:00+10:00,1w"
    refusal = "Timestamps contain forbidden values: 2026-03-09T23:59:59Z, P1W"
    assert ada.get(ALL, timestamps=asked).messages == [refusal]
    assert ada.get(PRUNING, timestamps=asked).messages == [f"Bad request: {refusal}"]


@pytest.mark.parametrize("text", ["yesterday", "P", "PT", "P1X", "oneDayAgo@12:00", "oneDayAgo@25:00+00:00"])
def test_a_malformed_timestamp_is_refused(ada, text):
    assert ada.get(ALL, timestamps=text).messages == [f'The string "{text}" cannot be parsed to a Timestamp.']
    assert ada.get(PRUNING, timestamps=text).status == 500


def test_there_is_a_limit_on_timestamps(ada):
    assert ada.get(ALL, timestamps="1d," * 20).status == 200
    assert ada.get(ALL, timestamps="1d," * 21).error == (400, "InvalidQuery")


def test_all_differs_from_a_last_timestamp_before_the_creation(ada):
    now, _ = ada.get("/work_packages/5", timestamps="PT0S,2026-03-10").embedded["attributesByTimestamp"]
    assert (now["subject"], now["_links"]["status"]["title"]) == ("Wasps in the crates", "New")
