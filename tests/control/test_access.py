import pytest

import mockop
from mockop.control.routes import all_control_routes
from tests.control.support import rename, subject
from tests.support import Site

PAGE = "http://app.test:3000"
TOKEN = {"Authorization": "Bearer sesame"}
GUARDED = [
    (route.method, route.path.replace("{name}", "a").replace("{id}", "1"))
    for route in all_control_routes()
    if not route.is_open
]


@pytest.fixture(scope="module")
def guarded():
    with mockop.serve({}, control_token="sesame") as server:
        yield Site(server.url)


def test_with_a_token_every_route_needs_it(guarded):
    for authorization in None, "Bearer wrong", "Bearer sésame", "Basic sesame":
        for method, path in GUARDED:
            answer = guarded.control.send(method, path, headers={"Authorization": authorization})
            assert (answer.status, answer.headers["WWW-Authenticate"]) == (401, 'Bearer realm="mockop"')


def test_health_and_the_api_need_no_token(guarded):
    assert guarded.control.get("/health").status == 200
    assert guarded.admin.get("/users/me").status == 200


def test_the_token_is_enough_under_any_host_name(guarded):
    assert guarded.control.post("/reset", headers=TOKEN | {"Host": "mockop.test"}).status == 200


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": PAGE},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Host": "rebound.test"},
        {"Host": "rebound.test", "Origin": "http://rebound.test"},
        {"Host": "localhost.rebound.test"},
        {"Host": "[broken"},
    ],
)
def test_a_foreign_page_can_neither_read_nor_drive(site, headers):
    rename(site.admin, "Still here")

    for method, path in GUARDED:
        answer = site.control.send(method, path, headers=headers)
        assert answer.status == 403
        assert "Access-Control-Allow-Origin" not in answer.headers

    assert subject(site.admin) == "Still here"


@pytest.mark.parametrize("host", ["localhost:1234", "LOCALHOST", "app.localhost", "127.0.0.1", "[::1]:80"])
def test_names_of_the_loopback_are_welcome(site, host):
    headers = {"Host": host, "Origin": f"http://{host}"}
    assert site.control.post("/reset", headers=headers).status == 200


def test_an_allowed_origin_may_control(site):
    site.configure(cors_origins=[PAGE])
    asking = {"Access-Control-Request-Method": "PUT", "Access-Control-Request-Headers": "x-mockop-sandbox"}

    preflight = site.control.send("OPTIONS", "/clock", headers={"Origin": PAGE} | asking)
    answer = site.control.get("/clock", headers={"Origin": PAGE})

    assert preflight.headers["Access-Control-Allow-Headers"] == "x-mockop-sandbox"
    assert (answer.status, answer.headers["Access-Control-Allow-Origin"]) == (200, PAGE)


def test_a_page_can_read_the_answer_to_the_reset_that_ends_its_welcome(site):
    site.configure(cors_origins=[PAGE])
    answer = site.control.post("/reset", headers={"Origin": PAGE})
    assert answer.headers["Access-Control-Allow-Origin"] == PAGE


def test_the_api_itself_answers_under_any_host_name(site):
    answer = site.pages.get("/", headers={"Host": "mockop:8080"})
    assert answer.headers["Location"].startswith("http://mockop:8080/login")
