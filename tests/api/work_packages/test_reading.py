from tests.api.work_packages.support import SITE, read

SCENARIO = (
    SITE
    + """
work_packages:
  - {id: 1, project: bakery, subject: Open the shop, work: 40h, assignee: ben, watchers: [ben]}
  - {id: 2, project: mill, subject: Grind, parent: 1, start_date: 2027-03-08}
  - {id: 3, project: bakery, subject: Sieve, parent: 2, start_date: 2027-03-01, due_date: 2027-03-03}
  - {id: 4, project: bakery, subject: Opening day, type: Milestone, date: 2027-03-15}
relations:
  - {id: 1, from: 4, type: relates, to: 2}
  - {id: 2, from: 4, type: blocks, to: 3}
time_entries:
  - {work_package: 1, user: ben, hours: 1h, spent_on: 2027-03-01}
  - {work_package: 2, user: mia, hours: 2h, spent_on: 2027-03-01}
  - {work_package: 3, user: ben, hours: 4h, spent_on: 2027-03-01}
"""
)


def test_a_hidden_work_package_looks_like_a_missing_one(ben):
    assert read(ben, 2).error == (404, "NotFound")
    assert read(ben, 2).json == read(ben, 99).json


def test_links_follow_the_permissions(site, mia):
    gated = {"updateImmediately", "delete", "addChild", "changeParent", "addRelation", "logTime"}
    assert gated <= set(read(mia, 1).links)
    assert gated & set(read(site.user("ola"), 1).links) == set()
    assert gated & set(read(site.user("tia"), 1).links) == {"updateImmediately"}


def test_a_watcher_is_offered_to_stop(mia, ben):
    assert {"watch", "unwatch"} & set(read(ben, 1).links) == {"unwatch"}
    assert {"watch", "unwatch"} & set(read(mia, 1).links) == {"watch"}


def test_a_milestone_has_one_date_and_takes_no_children(mia):
    milestone = read(mia, 4)
    assert milestone["date"] == "2027-03-15"
    assert not {"startDate", "dueDate", "duration", "derivedStartDate"} & set(milestone.json)
    assert "addChild" not in milestone.links


def test_a_day_of_work_has_24_hours(mia):
    assert read(mia, 1)["estimatedTime"] == "P1DT16H"


def test_hidden_relatives_are_left_out(mia, ben):
    assert [each["title"] for each in read(mia, 3).links["ancestors"]] == ["Open the shop", "Grind"]
    assert [each["title"] for each in read(ben, 3).links["ancestors"]] == ["Open the shop"]
    assert read(ben, 3).links["parent"] == {"href": None, "title": None}
    assert "parent" not in read(ben, 3).embedded
    assert "children" not in read(ben, 1).links


def test_derived_dates_span_hidden_descendants_too(ben):
    assert (read(ben, 1)["derivedStartDate"], read(ben, 1)["derivedDueDate"]) == ("2027-03-01", "2027-03-08")


def test_spent_time_adds_up_the_visible_entries_of_all_descendants(site, mia, ben):
    assert read(mia, 1)["spentTime"] == "PT7H"
    assert read(ben, 1)["spentTime"] == "PT5H"
    assert "spentTime" not in read(site.user("ola"), 1).json


def test_only_relations_with_two_visible_ends_are_embedded(mia, ben):
    assert read(mia, 4).embedded["relations"]["total"] == 2
    assert [each["id"] for each in read(ben, 4).embedded["relations"]["_embedded"]["elements"]] == [2]


def test_what_is_embedded_embeds_nothing(mia):
    embedded = read(mia, 3).embedded
    assert embedded["parent"]["subject"] == "Grind"
    assert "_embedded" not in embedded["parent"]
