import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from mockop.control.routes import all_control_routes

WITH_BODY = [(route.method, route.path) for route in all_control_routes() if route.body]
AS_JSON = {"Accept": "application/json"}
TEXTS = st.text("1a*/-{\0é", max_size=4) | st.sampled_from(["ada", "apollo", "-3d", "view_members"])
NAMES = "now frozen advance user project grant deny path status delay times rate seed id max_page_size users"
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | TEXTS,
    lambda values: st.lists(values, max_size=2) | st.dictionaries(TEXTS, values, max_size=2),
    max_leaves=3,
)


@pytest.mark.parametrize(("method", "path"), WITH_BODY)
@pytest.mark.parametrize("body", ["", "{", "[1]", b"\xff\x00"])
def test_a_malformed_body_is_refused(site, method, path, body):
    answer = site.control.send(method, path, body=body)
    assert answer.status in (400, 422)
    assert answer["error"]


@pytest.mark.parametrize(("method", "path"), WITH_BODY)
@settings(max_examples=20, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(body=st.dictionaries(st.sampled_from(NAMES.split()), VALUES, max_size=2))
def test_any_body_either_works_or_changes_nothing(site, method, path, body):
    site.control.post("/reset")
    site.set_clock("2040-01-01T00:00:00Z")
    before = site.control.get("/state", headers=AS_JSON).body

    answer = site.control.send(method, path, body)

    after = site.control.get("/state", headers=AS_JSON)
    assert after.status == 200
    assert answer.status < 300 or (answer.status in (400, 422) and after.body == before)


def test_a_body_needs_no_content_type(site):
    headers = {"Content-Type": "application/x-www-form-urlencoded"}
    assert site.control.patch("/settings", {"gravatar": False}, headers=headers)["gravatar"] is False


def test_a_wrong_path_or_method_is_told_the_way(site):
    assert "openapi.json" in site.control.get("/rest")["error"]
    answer = site.control.post("/clock")
    assert (answer.status, answer.headers["Allow"]) == (405, "GET, PUT, PATCH")


def test_the_description_is_complete(site):
    answer = site.control.get("/openapi.json")

    for route in all_control_routes():
        assert answer["paths"][route.path][route.method.lower()]["summary"]
    for group, name in re.findall(r'"\$ref":"#/components/(\w+)/([^"]+)"', answer.text):
        assert name in answer["components"][group]
    fault = answer["components"]["schemas"]["Fault"]
    assert (fault["required"], fault["properties"]["rate"]["maximum"]) == ([], 1)


def test_a_wrong_field_is_refused_in_the_words_of_a_scenario(site):
    assert site.control.get("/requests", staus=404)["error"] == "unknown key 'staus'; did you mean 'status'?"
    assert site.control.put("/clock", {"frozen": 1})["error"] == "frozen: expected bool, got int"
