from concurrent.futures import ThreadPoolExecutor

from mockop.control import instance
from tests.control.support import in_sandbox, logged, rename, subject
from tests.support import Client, basic

ORIGINAL = "Draft the flight plan"


def with_key(site, key):
    return Client(site.url, basic("apikey", key))


def names(site):
    return [sandbox["name"] for sandbox in site.control.get("/sandboxes")["sandboxes"]]


def test_a_sandbox_starts_from_the_scenario_and_shares_nothing(site):
    rename(site.admin, "Main")
    one, two = in_sandbox(site, "one"), in_sandbox(site, "two")

    rename(one.admin, "One")

    assert [subject(each.admin) for each in (site, one, two)] == ["Main", "One", ORIGINAL]
    assert [entry["sandbox"] for entry in logged(two)] == ["two"]


def test_a_key_can_name_the_sandbox(site):
    rename(with_key(site, "ada-key@one"), "By key")

    assert subject(in_sandbox(site, "one").admin) == "By key"
    assert subject(site.admin) == ORIGINAL
    assert with_key(site, "wrong-key@one").get("/types").status == 401


def test_a_key_that_holds_an_at_sign_is_still_a_key(site):
    site.load("users: [{login: ada@example.org}]")

    assert with_key(site, "ada@example.org-key").get("/users/me")["login"] == "ada@example.org"
    assert names(site) == []
    assert with_key(site, "ada@example.org-key@one").get("/users/me")["login"] == "ada@example.org"
    assert names(site) == ["one"]


def test_control_routes_work_on_the_sandbox_alone(site):
    one = in_sandbox(site, "one")
    before = site.control.get("/state").body

    one.load("projects: [{name: Other}]")
    one.configure(attachment_max_size=1)
    one.set_clock("2040-01-01T00:00:00Z")
    one.control.post("/faults", {"path": "/api/v3/types"})
    one.control.put("/snapshots/mine")

    assert one.admin.get("/projects/1")["name"] == "Other"
    assert one.admin.upload("/attachments", "a.txt", b"ab").status == 422
    assert one.admin.get("/types").status == 503
    assert site.control.get("/state").body == before
    assert site.control.get("/snapshots")["snapshots"] == []


def test_a_reset_reaches_one_sandbox(site):
    one, two = in_sandbox(site, "one"), in_sandbox(site, "two")
    rename(one.admin, "One")
    rename(two.admin, "Two")

    site.control.post("/reset")
    one.control.post("/reset")

    assert [subject(one.admin), subject(two.admin)] == [ORIGINAL, "Two"]


def test_a_deleted_sandbox_starts_afresh(site):
    one = in_sandbox(site, "tests/test_a.py::test_b[1]")
    rename(one.admin, "One")
    path = "/sandboxes/tests%2Ftest_a.py::test_b%5B1%5D"

    assert [site.control.delete(path).status for _ in range(2)] == [204, 404]
    assert subject(one.admin) == ORIGINAL


def test_one_too_many_pushes_out_the_one_unused_longest(site, monkeypatch):
    monkeypatch.setattr(instance, "MAX_SANDBOXES", 2)
    for name in "one", "two", "one", "three":
        subject(in_sandbox(site, name).admin)
    assert names(site) == ["one", "three"]


def test_an_endless_name_is_refused(site):
    endless = in_sandbox(site, "x" * 201)
    assert endless.admin.get("/types").error == (400, "BadRequest")
    assert endless.control.post("/reset").status == 400
    assert names(site) == []


def test_parallel_clients_get_the_same_ids(site):
    def upload_three(name):
        client = in_sandbox(site, name).admin
        return [client.upload("/work_packages/1/attachments", "a.txt", b"a")["id"] for _ in range(3)]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(upload_three, "abcd")) == [[1, 2, 3]] * 4
