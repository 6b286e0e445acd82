import pytest

from tests.api.work_package_lists.orchard import ALL, ORCHARD, SCENARIO, ids
from tests.support import where

FINDS = [
    (where("status", "o"), [1, 2, 3, 5, 6]),
    (where("status_id", "c"), [4]),
    (where("type", "!", 1), [2, 5, 6]),
    (where("priority", "=", "9", "7"), [1, 4]),
    (where("version", "!", "1"), [2, 3, 4, 5, 6]),
    (where("version", "=", "-1", "1"), [1, 2, 4, 5, 6]),
    (where("category", "*"), [1, 5]),
    (where("isMilestone", "=", "t"), [2]),
    (where("projectPhaseDefinition", "*"), []),
    (where("backlogsWorkPackageType", "=", "story"), [6]),
    # People
    (where("assigned_to_id", "=", "me"), [1]),
    (where("assignee", "=", "7"), [4]),
    (where("assignee", "!*"), [2, 6]),
    (where("assigneeOrGroup", "=", "7"), [3, 4]),
    (where("assigneeOrGroup", "=", "10"), [3, 4]),
    (where("memberOfGroup", "*"), [4]),
    (where("memberOfGroup", "!*"), [1, 2, 3, 5, 6]),
    (where("assignedToRole", "*"), [1, 3, 4]),
    (where("responsible", "=", "me"), [2]),
    (where("author", "=", "5"), [1]),
    (where("watcher", "=", "6"), [1]),
    (where("watcher", "!", "6"), [2, 3, 4, 5, 6]),
    (where("sharedWithUser", "*"), []),
    # Other work packages
    (where("id", "=", "2", "2", "6"), [2, 6]),
    (where("parent", "=", "3"), [4]),
    (where("ancestor", "=", "3"), [4, 5]),
    (where("ancestor", "=", "3", "4"), [5]),
    (where("relatable", "children", "5"), [2, 6]),
    (where("sharedWithMe", "=", "t"), []),
    (where("typeahead", "**", "crates", "wasps"), [5]),
    (where("dueDate", "=d", "13.03.2026"), [1]),
    (where("dueDate", "<>d", "2026/3/13", "2026-03-15T23:30:00-02:00"), [1]),
    (where("blocks", "=", "1"), [5]),
    (where("blocked", "=", "5"), [1]),
    (where("blocked", "=", "1"), []),
    (where("relates", "=", "2", "6"), [2, 6]),
    (where("manualSort", "ow"), []),
    # Words
    (where("subject", "~", "TREES prune"), [1]),
    (where("subject", "!~", "the crates"), [1, 2, 3, 4, 6]),
    (where("subject", "~", "%"), []),
    (where("description", "~", "saw"), [1]),
    (where("comment", "~", "ladder"), [1]),
    (where("attachmentFileName", "~", "guide"), [1]),
    (where("attachmentFileName", "~", "gui"), []),
    (where("attachmentContent", "!~", "bud"), [2, 3, 4, 5, 6]),
    (where("search", "**", "bud"), [1]),
    (where("search", "**", "saw ladder"), []),
    (where("subject_or_id", "**", " 4 "), [4]),
    (where("typeahead", "**", "press jui"), [6]),
    (where("typeahead", "**", "#3"), [3]),
    # Dates and numbers
    (where("dueDate", "<t+", "2"), [1]),
    (where("dueDate", ">t+", "3"), [2]),
    (where("dueDate", "t+", "5"), [2]),
    (where("startDate", "t-", "2"), [1]),
    (where("startDate", ">t-", "1"), []),
    (where("dueDate", "<t-", "7"), [4]),
    (where("dueDate", "<>d", "2026-03-13", ""), [1, 2]),
    (where("startDate", "=d", "2026-03-16T23:00:00Z"), [2]),
    (where("datesInterval", "<>d", "2026-03-10", "2026-03-11"), [1]),
    (where("createdOn", "t-", "1"), [5]),
    (where("createdAt", "<>d", "2026-03-01", "2026-03-10"), []),
    (where("updatedAt", "=d", "2026-03-02"), [1]),
    (where("estimated_hours", ">=", "15"), [1]),
    (where("done_ratio", "=", "100"), [4]),
    (where("duration", "<=", "5"), [1]),
    (where("duration", "!", "5"), [3, 4, 5, 6]),
    # Files
    (where("file_link_origin_id", "=", "77"), [1]),
    (where("storageUrl", "=", "https%3A%2F%2Fcloud.example"), [1]),
    (where("storageId", "=", "nonsense"), []),
    (where("linkableToStorageId", "=", "1"), [1, 2, 3, 4, 5]),
    # Custom fields find only work packages that have them.
    (where("customField1", "=", "north 1"), []),
    (where("cf_1", "!~", "north"), [3, 4]),
    (where("customField2", "=", "1"), [1, 3]),
    (where("customField2", "&=", "1", "2"), [1]),
    (where("customField2", "!", "2"), [3, 4]),
    (where("customField2", "!*"), [4]),
    (where("customField3", ">=", "5"), [3]),
    (where("customField4", "=", "2.5"), [1]),
    (where("customField4", "=", "2.50"), []),
    (where("customField5", "=", "f"), [3, 4]),
    (where("customField6", "=", "me"), [1]),
    (where("customField7", ">t+", "30"), [1]),
    (where("customField8", "~", "firm sweet"), [1]),
    (where("customField9", "=", "2"), [1]),
]


@pytest.mark.parametrize(("condition", "expected"), FINDS, ids=str)
def test_a_filter_finds(ada, condition, expected):
    assert ids(ada, condition) == expected


def test_without_filters_only_open_ones_are_listed(ada):
    assert ada.get(ALL).each("id") == [1, 2, 3, 5, 6]
    assert ids(ada, path=ALL) == [1, 2, 3, 4, 5, 6]
    assert ada.get(ALL, filter=[where("status", "c")]).each("id") == [4]


def test_filters_are_joined_by_and_and_the_last_of_one_name_counts(ada):
    assert ids(ada, where("type", "=", "1"), where("status", "o")) == [1, 3]
    assert ids(ada, where("type", "=", "99"), where("type_id", "=", "7")) == [5]


def test_relative_dates_follow_the_clock(site, ada):
    assert ids(ada, where("dueDate", "t")) == []
    site.set_clock("2026-03-13T00:00:00Z")
    assert ids(ada, where("dueDate", "t")) == [1]


def test_the_week_begins_on_monday_in_german(site, ada):
    assert ids(ada, where("dueDate", "w")) == [1]
    assert ids(site.user("eve"), where("dueDate", "w")) == [1, 2]


def test_a_list_shows_a_write_at_once(ada):
    assert ids(ada, where("subject", "~", "cider")) == []
    ada.patch("/work_packages/6", {"lockVersion": 0, "subject": "Cider"})
    assert ids(ada, where("subject", "~", "cider")) == [6]


def test_ones_own_watching_needs_no_permission(site):
    bob = site.user("bob")
    assert ids(bob, where("watcher", "=", "me")) == [1]
    assert bob.get(ORCHARD, filters=[where("watcher", "=", "5")]).messages == [
        "Watcher filter has invalid values."
    ]


@pytest.mark.parametrize(
    ("filters", "include", "expected"),
    [
        ([], "false", [1, 2, 3, 4, 5]),
        ([], "False", [1, 2, 3, 4, 5, 6]),
        ([where("project", "=", "2")], "true", [6]),
        ([where("project", "=", "1")], "false", [1, 2, 3, 4, 5]),
        ([where("subprojectId", "=", "2")], "false", [1, 2, 3, 4, 5, 6]),
        ([where("subprojectId", "!*")], "true", [1, 2, 3, 4, 5]),
        ([where("onlySubproject", "=", "2")], "true", [6]),
    ],
)
def test_which_projects_a_projects_list_covers(ada, filters, include, expected):
    assert ids(ada, *filters, includeSubprojects=include) == expected


def test_a_project_filter_replaces_the_project_of_the_path(site):
    assert ids(site.admin, where("project", "=", "3")) == [7]


def test_hidden_and_archived_projects_have_no_list(site, ada):
    assert ada.get("/projects/cellar/work_packages").status == 404
    assert site.admin.get("/projects/barn/work_packages").status == 403
    assert site.user("bob").get(ORCHARD).each("id") == [1, 2, 3, 5]


def test_relation_candidates_leave_out_what_cannot_be_related(ada):
    path = "/work_packages/5/available_relation_candidates"
    assert ada.get(path).each("id") == [2, 3, 6]
    assert ada.get(path, type="follows").each("id") == [2, 6]
    assert ada.get(path, query="juice").each("id") == [6]
    assert ada.get(path)["pageSize"] == 10
    assert ada.get(path, type="likes").error == (400, "InvalidQuery")
    assert ada.get("/work_packages/7/available_relation_candidates").status == 404


def test_any_role_means_one_in_any_project(site, ada):
    press = "/projects/press/work_packages"
    site.load(SCENARIO.replace("subject: Juice,", "subject: Juice, assignee: zed,"))
    assert ids(ada, where("assignedToRole", "*"), path=press) == [6]
