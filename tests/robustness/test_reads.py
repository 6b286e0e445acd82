"""Odd values in the path, the query and the headers of every route."""

import json
import re
from urllib.parse import quote, urlencode

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mockop.dialects import api_of
from tests.processes import ROOT
from tests.robustness.reads import fill
from tests.robustness.samples import DIALECTS, USUAL
from tests.robustness.values import TEXTS, VALUES, examples, share, texts, values
from tests.support import Client, where

SOURCE = "".join(path.read_text(encoding="utf-8") for path in sorted((ROOT / "mockop").rglob("*.py")))
PARAMETERS = sorted(
    {*re.findall(r'\.param\("(\w+)"', SOURCE), "columns[]", "showSums", "access_token", "back_url", "limit"}
)
HEADERS = sorted({*re.findall(r'\.headers\.get(?:all)?\("([\w-]+)"', SOURCE), "X-Mockop-Sandbox"})
HEADER_VALUES = [
    *(
        " ",
        "\xff\xfe",
        "x" * 9000,
        "[",
        "a:b:c",
        "*",
        ";q=x,de;q=1e999",
        "http://[",
        "Basic \xe9",
        "Bearer \xe9",
    ),
    *(
        "Basic /w==",
        "Basic YXBpa2V5OgBAAA==",
        "_open_project_session=\xe9@\xe9",
        'multipart/form-data; boundary="',
    ),
]
USERS = st.sampled_from(["admin", "admin", "ada", "cy", None])


def escaped(text):
    return quote(text, safe="", errors="surrogatepass")


def with_query(path, /, **parameters):
    texts = {name: each if isinstance(each, str) else json.dumps(each) for name, each in parameters.items()}
    return f"{path}?{urlencode(texts, errors='surrogatepass')}"


@pytest.fixture
def api(probe, full_world):
    probe.enter(full_world)
    return probe.pages_as("admin")


def test_in_a_path(probe, full_world, api):
    routes = {
        (route.method, route.path): name for name in DIALECTS[::-1] for route in api_of(name).router.routes
    }
    cases = [(route, text) for route in routes if "{" in route[1] for text in TEXTS]
    for (method, path), text in share(cases, 50):
        probe.enter(full_world, dialect=routes[method, path])
        with probe.trying(method, path, text):
            api.send(method, fill(path, ["1", escaped(text)][-path.count("{") :]))


def test_in_a_parameter(probe, api, reads):
    lists = [read for read in reads[USUAL] if read.filters or "queries/default" in read.path]
    for read, name, value in share(((a, b, c) for a in lists for b in PARAMETERS for c in VALUES), 50):
        with probe.trying(read.path, name, value):
            api.get(with_query(read.path, **{name: value}))


def test_in_each_filter_with_each_operator(probe, api, reads):
    uses = [
        (read.path, name, operator)
        for read in reads[USUAL]
        for name, operators in read.filters.items()
        for operator in operators
    ]
    assert len(uses) > 400
    odd = [[text] for text in TEXTS] + [["", text] for text in TEXTS] + [["0001-01-01", "9999-12-31"], []]
    for (path, name, operator), given_values in share(((use, each) for use in uses for each in odd), 100):
        with probe.trying(path, name, operator, given_values):
            api.get(with_query(path, filters=[where(name, operator, *given_values)], pageSize=1))


def test_in_several_parameters_from_any_user_in_any_dialect(probe, full_world, reads):
    @examples(20)
    @given(
        st.sampled_from(DIALECTS),
        USERS,
        st.dictionaries(st.sampled_from(PARAMETERS), texts | values),
        st.data(),
    )
    def send(dialect, user, parameters, data):
        read = data.draw(st.sampled_from(reads[dialect]))
        probe.enter(full_world, dialect=dialect, login_required=False)
        with probe.trying(read.path, dialect, user, parameters):
            (probe.pages_as(user) if user else probe.pages).get(with_query(read.path, **parameters))

    send()


def test_in_a_header(probe, samples, full_world, reads):
    requests = list({sample.route: sample for sample in samples}.values())
    paths = [*(read.path for read in reads[USUAL]), "/__mockop/state", "/__mockop/"]
    requests += [requests[0]._replace(method="GET", path=path, world=full_world) for path in paths]
    for request, name, value in share(
        ((a, b, c) for a in requests for b in HEADERS for c in HEADER_VALUES), 50
    ):
        probe.enter(request.world)
        with probe.trying(request, name, value):
            options = request.encoded()
            options["headers"] = options["headers"] | {name: value}
            Client(probe.url, prefix="").send(request.method, request.path, **options)
            assert probe.control.get("/requests", limit=1).status == 200
