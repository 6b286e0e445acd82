"""Forms, schemas and the parts that they link to."""

import pytest

from tests.support import links


def names_of(schemas):
    return [each["_links"]["self"]["href"].rpartition("/")[2] for each in schemas["_embedded"]["elements"]]


def test_the_form_starts_from_the_default_query_and_its_payload_can_be_saved(ada):
    form = ada.post("/queries/form", {"name": "Open"})
    assert ada.get("/queries")["total"] == 2
    created = ada.post(form.links["commit"]["href"], form.embedded["payload"])
    assert (created["showHierarchies"], created["filters"][0]["_links"]["operator"]["title"]) == (
        True,
        "open",
    )


def test_a_form_reports_faults_and_offers_only_what_the_user_may_do(site, ada):
    faulty = ada.post("/queries/1/form", {"name": "", **links(groupBy="/queries/group_bys/subject")})
    assert list(faulty.embedded["validationErrors"]) == ["groupBy", "name"]
    assert set(faulty.links) == {"self", "validate", "create_new"}
    assert ada.post("/queries/1/form").links["commit"]["method"] == "patch"
    assert set(site.user("eve").post("/queries/form", {"name": "Open"}).links) == {"self", "validate"}


def test_a_form_does_not_name_a_hidden_project(site):
    form = site.user("bob").post("/queries/form", {"name": "Peek", **links(project="/projects/2")})
    assert list(form.embedded["validationErrors"]) == ["project"]
    assert "Shed" not in form.text


def test_all_that_a_form_offers_can_be_used(ada):
    schema = ada.post("/queries/1/form").embedded["schema"]
    offered = {name: schema[name]["_embedded"]["allowedValues"] for name in ("columns", "groupBy", "sortBy")}
    asked = [{"columns[]": each["id"]} for each in offered["columns"]]
    asked += [{"groupBy": each["id"]} for each in offered["groupBy"]]
    asked += [{"sortBy": [each["id"].split("-")]} for each in offered["sortBy"]]
    assert {ada.get("/queries/1", pageSize=0, **parameters).status for parameters in asked} == {200}


@pytest.mark.parametrize("body", [{}, links(project="/projects/1")])
def test_the_lists_of_allowed_filter_values_are_served(site, body):
    site.admin.post("/projects", {"name": "Pond", **links(parent="/projects/1")})
    schemas = site.admin.post("/queries/form", body).embedded["schema"]["_embedded"]["filtersSchemas"]
    allowed = [
        by_operator["values"]["_links"].get("allowedValues")
        for schema in schemas["_embedded"]["elements"]
        for by_operator in schema["_dependencies"][0]["dependencies"].values()
        if by_operator
    ]
    targets = {each["href"] for each in allowed if isinstance(each, dict)}
    assert len(targets) > 8
    assert [target for target in targets if site.admin.get(target).status != 200] == []


def test_some_filters_are_listed_only_in_a_project(ada):
    everywhere = names_of(ada.get("/queries/filter_instance_schemas"))
    in_garden = names_of(ada.get("/projects/garden/queries/schema").embedded["filtersSchemas"])
    assert set(in_garden) - set(everywhere) == {"category", "customField1"}
    assert "storageUrl" not in everywhere


def test_a_filters_schema_gives_the_values_of_each_operator(ada):
    by_operator = ada.get("/queries/filter_instance_schemas/due_date")["_dependencies"][0]["dependencies"]
    types = {key.rpartition("/")[2]: each.get("values", {}).get("type") for key, each in by_operator.items()}
    assert (types["t"], types["t-"], types["%3Dd"], types["%3C%3Ed"]) == (
        None,
        "[1]Integer",
        "[1]Date",
        "[2]Date",
    )


@pytest.mark.parametrize(
    ("path", "id"),
    [
        ("columns/assigned_to", "assignee"),
        ("columns/cf_1", "customField1"),
        ("group_bys/done_ratio", "percentageDone"),
        ("sort_bys/due_date-desc", "dueDate-desc"),
        ("filters/status_id", "status"),
        ("operators/%3C%3Ed", "<>d"),
    ],
)
def test_parts_are_found_under_any_spelling(ada, path, id):
    assert ada.get(f"/queries/{path}")["id"] == id


@pytest.mark.parametrize(
    "path", ["columns", "columns/nope", "group_bys/subject", "sort_bys/id-up", "filters/nope", "operators/o"]
)
def test_parts_that_do_not_exist(ada, path):
    assert ada.get(f"/queries/{path}").status == 404
