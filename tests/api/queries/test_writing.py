import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.api.queries.conftest import SCENARIO
from tests.support import link, links


def condition(name, operator, *targets, **more):
    parts = links(filter=f"/queries/filters/{name}", operator=f"/queries/operators/{operator}")["_links"]
    return {"_links": parts | ({"values": list(map(link, targets))} if targets else {}), **more}


RICH = {
    "name": "Rich",
    "sums": True,
    "timestamps": ["1d", "now"],
    "filters": [
        condition("assigned_to", "=", "/users/me"),
        condition("dueDate", "%3Ct%2B", values=[7]),
        condition("isMilestone", "=", values=[False]),
    ],
    "_links": {
        "project": link("/projects/garden"),
        "columns": [link("/queries/columns/subject"), link("/queries/columns/customField1")],
        "sortBy": [link("/queries/sort_bys/dueDate-desc")],
        "groupBy": link("/queries/group_bys/status"),
    },
}


def test_a_query_keeps_what_it_is_given(ada):
    created = ada.post("/queries", RICH)
    query = ada.get(created.links["self"]["href"])
    assert (created.status, query["timestamps"], query["hidden"]) == (201, ["P1D", "PT0S"], True)
    assignee, due, milestone = query["filters"]
    assert assignee["_links"]["values"] == [{"href": "/api/v3/users/me", "title": "me"}]
    assert (due["_type"], due["values"], milestone["values"]) == ("DueDateQueryFilter", ["7"], [False])
    assert [column["title"] for column in query.links["columns"]] == ["Subject", "Soil"]
    assert query.links["sortBy"][0]["title"] == "Finish date (Descending)"


def test_a_query_survives_the_state_dump(site, ada):
    before = ada.post("/queries", RICH | {"timelineLabels": {"left": "id", "right": None, "farRight": ""}})
    site.load(site.control.get("/state").text)
    assert ada.get("/queries").elements[0] == {
        name: before[name] for name in before.json if name != "_embedded"
    }


def test_a_query_can_be_sent_back_as_it_came(ada):
    query = ada.post("/queries", RICH).json
    assert ada.patch("/queries/4", query).json == query
    assert ada.patch("/queries/4", {"createdAt": "2026-01-01T00:00:00Z"}).error == (422, "PropertyIsReadOnly")


@pytest.mark.parametrize("project", [None, "/projects/nope"])
def test_a_link_that_names_no_project_leaves_it_alone(ada, project):
    assert ada.patch("/queries/1", links(project=project)).links["project"]["title"] == "Garden"


def test_an_order_without_a_direction_is_dropped(ada):
    body = {"_links": {"sortBy": [link("/queries/sort_bys/subject")]}}
    assert ada.patch("/queries/3", body).links["sortBy"] == []


def test_creating_takes_no_permission_but_changing_does(site):
    eve = site.user("eve")
    created = eve.post("/queries", {"name": "Plain"})
    assert (created.status, created["filters"], created.links["sortBy"]) == (201, [], [])
    assert "updateImmediately" not in created.links
    assert [eve.patch("/queries/4", {"name": "New"}).status, eve.delete("/queries/4").status] == [403, 403]


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [
        ({"name": " "}, 422, "Name can't be blank."),
        ({"public": True}, 422, "Public - The user has no permission to create public views."),
        (links(project="/projects/2"), 422, "Project not found"),
        (links(project="/projects/99"), 422, "Project not found"),
        (links(user="/users/5"), 422, "User was attempted to be written but is not writable."),
        ({"filters": [condition("type", "=", "/types/99")]}, 422, "Type filter has invalid values."),
        ({"filters": [{}]}, 400, "Could not read filter from: {}"),
        ({"timelineLabels": {"left": "id"}}, 422, "Timeline labels is invalid."),
        ({"timestamps": ["1w"]}, 422, "Timestamps contain forbidden values: P1W"),
        ({"timestamps": ["soon"]}, 422, 'The string "soon" cannot be parsed to a Timestamp.'),
    ],
)
def test_refusals(site, body, status, message):
    bob = site.user("bob")
    answer = bob.post("/queries", {"name": "Try"} | body)
    assert (answer.status, answer.messages) == (status, [message])
    assert bob.get("/queries")["total"] == 3


def test_an_operator_with_an_angle_bracket_must_be_escaped(ada):
    body = {"name": "Soon", "filters": [condition("dueDate", "<t+", values=["1"])]}
    assert ada.post("/queries", body).error == (422, "ResourceTypeMismatch")


def test_who_may_change_a_query(site):
    bob = site.user("bob")
    assert bob.patch("/queries/2", {"name": "Renamed"})["name"] == "Renamed"
    assert bob.patch("/queries/2", {"public": True}).status == 403
    assert bob.patch("/queries/1", {"public": False, **links(user="/users/6")}).status == 403
    assert bob.patch("/queries/2", links(project="/projects/2")).status == 403
    assert site.admin.patch("/queries/1", {"name": "Ours"}).status == 200
    assert site.admin.patch("/queries/1", {"public": False}).links["user"]["href"] == "/api/v3/users/5"
    assert site.admin.get("/queries/1").status == 404


def test_the_form_of_a_public_query_takes_it_as_the_callers_own(site):
    form = site.user("bob").post("/queries/1/form", {})
    assert (form.embedded["validationErrors"], form.links["commit"]["method"]) == ({}, "patch")


def test_a_form_takes_the_parameters_of_a_list(ada):
    payload = ada.post("/queries/form", {}, groupBy="status").embedded["payload"]
    assert (payload["_links"]["groupBy"]["title"], payload["showHierarchies"]) == ("Status", False)


def test_empty_parameters_keep_the_order_and_end_the_hierarchy(ada):
    assert ada.get("/queries/3", sortBy=[]).links["sortBy"][0]["title"] == "Subject (Ascending)"
    assert ada.get("/queries/default", groupBy="")["showHierarchies"] is False


def test_planners_and_calendars_have_permissions_of_their_own(site, ada):
    site.load(
        SCENARIO.replace("name: Garden,", "name: Garden, modules: [work_package_tracking, calendar_view],")
    )
    assert ada.post("/views/work_packages_calendar", links(query="/queries/1")).status == 201
    assert ada.post("/views/team_planner", links(query="/queries/1")).status == 403
    assert ada.get("/queries/1").links["icalUrl"] == {"href": "/api/v3/queries/1/ical_url", "method": "post"}


def test_starring_twice_changes_nothing_more(site, ada):
    starred = ada.patch("/queries/1/star")
    site.set_clock("2026-03-12T12:00:00Z")
    assert (starred["starred"], starred["updatedAt"]) == (True, "2026-03-11T12:00:00.000Z")
    assert ada.patch("/queries/1/star").json == starred.json
    assert site.user("bob").patch("/queries/1/star").status == 403
    assert "star" in ada.patch("/queries/1/unstar").links


def test_a_view_shows_its_query_and_goes_with_it(site, ada):
    query = ada.post("/queries", {"name": "Plain"}).links["self"]
    view = ada.post("/views/gantt", {"_links": {"query": query}})
    assert (view.status, view["_type"], view["name"]) == (201, "Views::Gantt", "Plain")
    assert ada.get(query["href"])["hidden"] is False
    assert ada.get("/views", filters=[{"type": {"operator": "=", "values": ["Views::Gantt"]}}])["total"] == 1
    assert site.admin.get(view.links["self"]["href"]).status == 404
    assert ada.delete(query["href"]).status == 204
    assert ada.get(view.links["self"]["href"]).status == 404


def test_views_that_are_refused(site, ada):
    assert ada.post("/views/gantt", {}).messages == ["Query can't be blank."]
    assert ada.post("/views/gantt", links(query="/queries/2")).messages == ["Query does not exist."]
    assert ada.post("/views/poster", links(query="/queries/1")).status == 404
    assert site.user("bob").post("/views/gantt", links(query="/queries/1")).status == 403


KEYS = [
    *RICH,
    *RICH["_links"],
    "timelineLabels",
    "displayRepresentation",
    "href",
    "filter",
    "operator",
    "values",
]
anything = st.recursive(
    st.sampled_from(
        [None, True, 10**30, -1.5, "", "x", "/api/v3/queries/filters/type", "/api/v3/projects/1"]
    ),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(KEYS), inner, max_size=3),
)


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(anything)
def test_any_value_in_any_field_is_taken_or_refused(ada, value):
    bodies = [{key: value} for key in KEYS[:5]] + [{"_links": {key: value}} for key in RICH["_links"]]
    bodies += [{"timelineLabels": value}, {"filters": [condition("subject", "~", values=value)]}]
    assert {ada.patch("/queries/1", body).status for body in bodies} <= {200, 400, 422}
