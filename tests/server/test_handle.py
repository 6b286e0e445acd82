import socket
from datetime import UTC, date, datetime, timedelta
from urllib.parse import urlsplit

import pytest

import mockop as package
from mockop.api.kit import pipeline
from tests.support import Client, Site, basic

APOLLO = {
    "users": [{"login": "ada", "api_key": "secret"}],
    "projects": [{"name": "Apollo", "members": {"ada": ["Member"]}}],
    "work_packages": [{"project": "apollo", "subject": "Launch"}],
}

pytestmark = pytest.mark.mockop(APOLLO)


def client_of(handle, login="admin"):
    return Client(handle.url, basic(*handle.auth(login)))


def test_keys(mockop):
    assert (mockop.api_key(), mockop.auth("Ada")) == ("admin-key", ("apikey", "secret"))
    with pytest.raises(ValueError, match="no user 'bob'"):
        mockop.api_key("bob")


def test_configure_load_and_reset(mockop):
    mockop.configure(instance_name="Changed", per_page_options=[5])
    assert client_of(mockop).get("")["instanceName"] == "Changed"
    state = mockop.state()

    mockop.reset()
    assert mockop.settings()["instance_name"] == "OpenProject"

    mockop.load(state)
    assert mockop.settings()["per_page_options"] == [5]


def test_switches(mockop):
    ada = client_of(mockop, "ada")
    mockop.deny("view_work_packages", role="Member", project="apollo")
    assert ada.get("/work_packages/1").status == 404

    grant = mockop.grant("view_work_packages", user="ada")
    assert ada.get("/work_packages/1").status == 200

    mockop.clear_permissions(grant)
    assert mockop.permissions() == [
        {"id": 1, "role": "Member", "project": "apollo", "deny": ["view_work_packages"]}
    ]
    mockop.clear_permissions()
    assert ada.get("/work_packages/1").status == 200


def test_faults_and_requests(mockop):
    mockop.fail("GET", "/api/v3/types", user="ada", retry_after=3)
    client_of(mockop, "ada").get("/types")
    assert mockop.faults() == [
        {"id": 1, "method": "GET", "path": "/api/v3/types", "user": "ada", "retry_after": 3}
    ]
    mockop.clear_faults()
    client_of(mockop, "ada").get("/types")

    assert [request.status for request in mockop.requests("GET", "*/types", user="ada")] == [429, 200]
    assert mockop.requests(status=429)[0].response_headers["Retry-After"] == "3"
    mockop.clear_requests()
    assert mockop.requests() == []


def test_the_clock(mockop):
    noon = datetime(2040, 6, 1, 12, tzinfo=UTC)
    mockop.clock.freeze(noon.replace(tzinfo=None))
    for by in timedelta(hours=1), "PT30M", 60:
        mockop.clock.advance(by)
    assert mockop.clock.now() == noon + timedelta(minutes=91)

    mockop.clock.set("2041-01-01")
    assert mockop.clock.now().year == 2041


def test_the_clock_is_also_called_with_the_fields_of_its_routes(mockop):
    day = datetime(2040, 6, 1, tzinfo=UTC)
    assert mockop.clock(date(2040, 6, 1), frozen=True) == day
    assert mockop.clock(advance="PT5M") == mockop.clock() == day + timedelta(minutes=5)

    with pytest.raises(ValueError, match="advance"):
        mockop.clock(now="2050-01-01", advance="soon")
    assert mockop.clock() == day + timedelta(minutes=5)


def test_arguments_may_come_as_the_control_api_takes_them(mockop):
    mockop.deny(["log_time", "add_work_packages"], "edit_project", user="ada")
    mockop.configure({"max_page_size": 7}, instance_name="Both")
    mockop.fail("GET", "/api/v3/types", 502)

    assert mockop.permissions()[0]["deny"] == ["log_time", "add_work_packages", "edit_project"]
    assert [mockop.settings()[key] for key in ("max_page_size", "instance_name")] == [7, "Both"]
    assert client_of(mockop).get("/types").status == 502


@pytest.mark.mockop(f"""
    users: [zoe]
    projects: [{{name: Garden, description: {"Longer than the name of a file. " * 10}}}]
""")
def test_a_marker_may_hold_yaml(mockop):
    assert mockop.api_key("zoe") == "zoe-key"


def test_a_snapshot_tells_its_name(mockop):
    before = mockop.snapshot("before")
    mockop.fail()
    mockop.restore(before)
    assert mockop.faults() == []


def test_a_snapshot_of_a_running_clock_comes_back_at_its_time(mockop):
    mockop.clock.set("2040-01-01")
    mockop.snapshot()
    mockop.clock.advance("P2Y")
    mockop.restore()
    assert (mockop.clock.now().year, mockop.snapshots()) == (2040, ["default"])
    mockop.delete_snapshot()
    assert mockop.snapshots() == []


def test_the_keys_of_a_sandbox_lead_into_it(mockop):
    sandbox = mockop.sandbox("one")
    sandbox.fail(status=502)

    assert [client_of(each).get("/types").status for each in (sandbox, mockop)] == [502, 200]
    assert (len(sandbox.requests()), mockop.sandboxes()) == (1, ["one"])
    mockop.delete_sandbox("one")
    assert sandbox.faults() == []


@pytest.mark.parametrize(
    ("order", "cause"),
    [
        (lambda server: server.deny("view_work_package"), "did you mean"),
        (lambda server: server.configure(max_page_size=0), "max_page_size"),
        (lambda server: server.fail(status=200), "status"),
        (lambda server: server.restore("never"), "no snapshot"),
        (lambda server: server.clock.advance(float("nan")), "advance"),
        (lambda server: server.clock.advance(None), "advance"),
        (lambda server: server.clock.set(5), "now"),
        (lambda server: server.grant(None), "grant"),
        (lambda server: server.load("missing.yaml"), "missing.yaml"),
    ],
)
def test_a_wrong_order_raises_and_names_its_cause(mockop, order, cause):
    with pytest.raises(ValueError, match=cause):
        order(mockop)


def test_closing_frees_the_port_and_leaves_the_log_to_read():
    with package.serve(APOLLO, instance_name="Own") as server:
        assert Site(server.url).admin.get("")["instanceName"] == "Own"
    server.close()

    socket.create_server(("127.0.0.1", urlsplit(server.url).port)).close()
    assert [request.path for request in server.requests()] == ["/api/v3"]


def test_a_wrong_scenario_starts_no_server():
    with pytest.raises(package.ScenarioError, match="did you mean 'users'"):
        package.serve({"user": []})


def test_closing_raises_a_bug_that_a_request_met(monkeypatch):
    monkeypatch.setattr(pipeline, "authenticate", lambda *arguments: 1 / 0)
    server = package.serve({})
    assert Site(server.url).admin.get("").error == (500, "InternalServerError")

    with pytest.raises(RuntimeError, match="mockop has a bug") as raised:
        server.close()

    assert isinstance(raised.value.__cause__, ZeroDivisionError)


def test_every_public_name_exists():
    assert [getattr(package, name).__name__ for name in package.__all__] == package.__all__
    assert not hasattr(package, "World")


def test_a_client_that_waits_before_its_body_gets_the_go_ahead(mockop):
    head = b"POST /api/v3/projects HTTP/1.1\r\nHost: x\r\nExpect: 100-continue\r\nContent-Length: 2\r\n\r\n"
    with socket.create_connection(("127.0.0.1", urlsplit(mockop.url).port), timeout=60) as connection:
        connection.sendall(head)
        assert connection.recv(100) == b"HTTP/1.1 100 Continue\r\n\r\n"
        connection.sendall(b"{}")
        assert connection.recv(100).startswith(b"HTTP/1.1 401")
