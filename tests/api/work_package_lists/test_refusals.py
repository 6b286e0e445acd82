import pytest

from tests.api.work_package_lists.orchard import ALL, ORCHARD, SCENARIO, ids
from tests.support import where

BAD_OPERATOR = "Operator is not set to one of the allowed values."


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        (where("ripeNess", "=", "1"), "Ripe ness filter does not exist."),
        (where("parent", "!*"), f"Parent {BAD_OPERATOR}"),
        (where("type", "~"), f"Type {BAD_OPERATOR}"),
        (where("type", "~", "99"), f"Type {BAD_OPERATOR} and filter has invalid values."),
        (where("dueDate", ">=", "2026-03-01"), f"Finish date {BAD_OPERATOR}"),
        (where("estimatedTime", ">", "PT2H"), f"Work {BAD_OPERATOR}"),
        (where("dueDate", "t+", ""), "Finish date can't be blank. and is not an integer."),
        (where("duration", "=", ""), "Duration can't be blank. and is not an integer."),
        (where("parent", "=", ""), "Parent can't be blank. and filter has invalid values."),
        (where("subject", "~", " "), "Subject can't be blank."),
        (where("search", "**"), "Search can't be blank. and is invalid."),
        (where("status", "o", "null"), "Status filter has invalid values."),
        (where("status", "=", "1", "1"), "Status filter has invalid values."),
        (where("id", "=", "7"), "Id filter has invalid values."),
        (where("id", "=", "-1"), "Id filter has invalid values."),
        (where("project", "=", "4"), "Project filter has invalid values."),
        (where("version", "=", "3"), "Version filter has invalid values."),
        (where("assignee", "=", "8"), "Assignee filter has invalid values."),
        (where("assignee", "=", "9"), "Assignee filter has invalid values."),
        (where("author", "=", "10"), "Author filter has invalid values."),
        (where("dueDate", "=d", "soon"), "Finish date is not a valid date."),
        (where("percentageDone", ">=", "0.5"), "% complete is not an integer."),
        (where("customField2", "=", "Pear"), "Fruit filter has invalid values."),
        (where("customField5", "=", "t", "f"), "Organic only one value allowed"),
    ],
)
def test_a_filter_is_refused(ada, condition, message):
    answer = ada.get(ORCHARD, filters=[condition])
    assert (answer.error, answer.messages) == ((400, "InvalidQuery"), [message])


def test_custom_fields_and_categories_need_a_project(ada):
    assert ada.get(ALL, filters=[where("customField3", "*")]).messages == ["Cf 3 filter does not exist."]
    assert ada.get(ALL, filters=[where("category", "*")]).error == (500, "InternalServerError")


def test_all_faults_are_reported_at_once(ada):
    answer = ada.get(
        ALL,
        filters=[where("nope", "*")],
        sortBy=[["spentTime", "asc"]],
        groupBy="dueDate",
        showHierarchies="true",
        timestamps="1w",
        **{"columns[]": "fooBar"},
    )
    assert answer.error == (422, "MultipleErrors")
    assert answer.messages == [
        "Nope filter does not exist.",
        "Invalid query column: foo_bar",
        "Can't sort by column: spent_hours",
        "Can't group by: due_date",
        "Display mode is mutually exclusive with group by 'due_date'. You cannot activate both.",
        "Timestamps contain forbidden values: P1W",
    ]


def test_valid_subset_drops_what_would_be_refused(ada):
    filters = where("type", "=", "7", "99"), where("nope", "*"), where("category", "*"), where("id", "=", "7")
    assert ids(ada, *filters, path=ALL, valid_subset="true", sortBy=["nope"], groupBy="subject") == [5]


def test_filters_must_be_a_json_list(ada):
    assert ada.get(ALL, filters="open").messages == ["unexpected character: 'open' at line 1 column 1"]
    assert ada.get(ALL, filters=where("status", "o")).status == 500


@pytest.mark.parametrize("path", [ALL, "/projects"])
def test_there_is_a_limit_on_filters(ada, path):
    condition = {"id": {"operator": "!", "values": 1}}
    assert ada.get(path, filters=[{"a": {}}] * 101).messages == [
        "mockop takes at most 100 filters at once, but got 101."
    ]
    assert ada.get(path, filters=[condition] * 2).status == 200


@pytest.mark.parametrize(
    "condition", [where("subprojectId", "*"), where("datesInterval", "<>d", "", "2026-03-11")]
)
def test_what_openproject_cannot_run_fails(ada, condition):
    assert ada.get(ALL, filters=[condition]).error == (500, "InternalServerError")


def test_an_inactive_priority_cannot_be_asked_for(site, ada):
    site.load(SCENARIO + "priorities: [{name: Low, active: false}]")
    assert ada.get(ALL, filters=[where("priority", "=", "7")]).messages == [
        "Priority filter has invalid values."
    ]


def test_candidates_refuse_an_empty_query(ada):
    refused = ada.get("/work_packages/1/available_relation_candidates", query="")
    assert refused.error == (400, "InvalidQuery")
