"""`mockop import` reads one mockop, and a second one serves the copy."""

import re
import shlex
from pathlib import Path

import pytest

import mockop
from mockop.scenario import load_text
from mockop.scenario.importing import remote
from tests.scenario.support import each
from tests.support import Site

SCENARIO = Path(__file__).with_name("import_source.yaml").read_text("utf-8")
MANUAL = (Path(__file__).parents[2] / "docs/import.md").read_text("utf-8")

LISTS = """
    /statuses /types /priorities /roles /users /groups /memberships /projects /versions /relations
    /work_packages /time_entries /queries /views /news /project_storages /days/week
    /projects/3/categories /projects/3/types /work_packages/10/watchers /work_packages/11/attachments
    /work_packages/11/file_links /work_packages/11/activities /activities/51/attachments
"""
RECORDS = """
    /work_packages/11 /work_packages/schemas/3-1 /work_packages/schemas/4-1 /queries/5 /users/2
    /days/non_working/2029-07-02 /attachments/21/content /attachments/22/content /attachments/23/content
"""


@pytest.fixture(scope="module")
def second_site():
    with mockop.serve({}) as server:
        yield Site(server.url)


@pytest.fixture
def imported(run, site, monkeypatch):
    monkeypatch.setattr(remote, "FIRST_PAUSE", 0.001)
    return lambda *options, login="admin": run("import", site.url, "--api-key", f"{login}-key", *options)


@pytest.fixture
def copy(imported, second_site):
    def copy(*options, **user):
        result = imported(*options, **user)
        assert result.code == 0, result.err
        second_site.load(result.out).configure(max_page_size=1000)
        second_site.set_clock("2031-05-14T10:00:00Z")
        return second_site

    return copy


def fail(site, **fault):
    assert site.control.post("/faults", fault).status < 300


def downloads(site):
    return [request["path"] for request in site.control.get("/requests?path=*/content")["requests"]]


def test_an_admins_copy_reads_as_the_source_does(site, copy):
    copied = copy()
    site.configure(max_page_size=1000)
    for path in LISTS.split():
        query = {"pageSize": 100} | ({"filters": []} if path == "/work_packages" else {})
        original = site.admin.get(path, **query)
        assert original.elements, path
        same_host = copied.admin.get(path, headers={"Host": site.url.removeprefix("http://")}, **query)
        assert same_host.elements == original.elements, path
    for path in RECORDS.split():
        original = site.admin.get(path)
        assert original.status == 200
        assert copied.admin.get(path).body == original.body, path


def test_users_have_their_default_keys_and_like_rights(copy):
    copied = copy()
    assert copied.user("zqivy").get("/projects").each("id") == [3]
    assert copied.user("zqelm").get("/projects").status == 401
    # The role of this user is no stock one. What it may do was read from the capabilities.
    assert copied.user("zqash").patch("/work_packages/13", {"lockVersion": 0, "subject": "a"}).status == 200
    assert copied.user("zqash").patch("/work_packages/14", {"lockVersion": 0, "subject": "a"}).status == 403
    # A role that came through a group goes with it.
    copied.admin.delete("/groups/20")
    memberships = copied.admin.get("/memberships", pageSize=100).elements
    assert "Reader" not in str([each for each in memberships if "/users/12" in str(each)])


@pytest.mark.parametrize("login", ["zqivy", "zqoak", "zqash"])
def test_another_users_copy_shows_them_the_same_work(site, copy, login):
    copied = copy(login=login)
    site.configure(max_page_size=1000)
    query = {"filters": [], "pageSize": 100}
    originals, copies = (each.user(login).get("/work_packages", **query).elements for each in (site, copied))
    assert each_id(copies) == each_id(originals) != []
    for original, twin in zip(originals, copies, strict=True):
        properties = original.keys() - {"_links"}
        assert {name: twin.get(name) for name in properties} == {name: original[name] for name in properties}
        for name in "author", "assignee", "status", "parent", "version", "category", "customField3":
            assert twin["_links"].get(name) == original["_links"].get(name)


def each_id(elements):
    return [element["id"] for element in elements]


def test_it_says_what_the_key_could_not_see(imported):
    _, out, err = imported(login="zqash")
    assert "Zq secret" not in out
    for line in "Reading work packages", "  roles", "  the watchers of work packages (5)":
        assert line in err.splitlines()
    assert "the logins and addresses of users" in err
    assert err.endswith("the key of this user is 'zqash-key'.\n")
    world = load_text(out)
    assert (world.users[11].login, world.users[13].status) == ("zqivy.zq.thorn", "locked")


def test_a_key_that_sees_nothing_gives_a_scenario_all_the_same(copy):
    assert copy(login="zqfir").user("zqfir").get("/projects")["total"] == 0


def test_chosen_projects_come_alone(imported):
    _, out, err = imported("--project", "zq-cider", "--project", "6")
    world = load_text(out)
    assert each(world.projects, "id", "parent") == [(4, None), (6, None)]
    assert each(world.work_packages, "id", "parent", "version") == [(14, None, 6), (15, None, None)]
    assert [user.login for user in world.users if user.login] == ["admin", "zqash"]
    assert (world.versions[6].project, list(world.relations), list(world.queries)) == (4, [], [])
    assert "relations to work packages that are not chosen (2)" in err


def test_a_project_may_be_chosen_in_another_letter_case(imported):
    assert each(load_text(imported("--project", "ZQ-Cider").out).projects, "identifier") == ["zq-cider"]


def test_a_large_attachment_is_listed_but_not_fetched(site, imported):
    _, out, err = imported("--max-attachment-size", "10")
    attachments = load_text(out).attachments
    assert (attachments[21].content, attachments[22].name) == (b"zq content", "zq.png")
    assert b"not imported" in attachments[22].content
    assert "larger than --max-attachment-size" in err
    assert "/api/v3/attachments/22/content" not in downloads(site) != []


def test_faults_change_nothing_and_only_get_is_sent(site, imported):
    calm = imported()
    fail(site, status=429, retry_after=0, times=2)
    fail(site, status=503, rate=0.1, seed=1)
    fail(site, drop=True, rate=0.15, seed=2)
    fail(site, path="*/content", status=500, times=3)
    troubled = imported()
    assert (troubled.code, troubled.out) == (0, calm.out)
    assert "/api/v3 answered 429; trying again in 0.0 s" in troubled.err
    requests = site.control.get("/requests")["requests"]
    assert {request["method"] for request in requests} == {"GET"}
    assert {429, 500, 503} <= {request["status"] for request in requests}


@pytest.mark.parametrize(
    ("fault", "complaint"),
    [
        ({"path": "*/13/activities", "status": 502}, "/13/activities answered 502; gave up after 2 retries"),
        (
            {"path": "*/news", "drop": True},
            "/news gave no whole answer (the connection broke); gave up after 2",
        ),
        ({"retry_after": 86400}, "/api/v3 answered 429, and asks to wait 86,400 seconds"),
        ({"path": "*/relations", "status": 400, "message": "No\x1b[2J"}, r"answered 400: 'No\x1b[2J'"),
        ({"status": 401}, "does not accept the API key"),
        ({"status": 404}, "there is no OpenProject API at"),
    ],
)
def test_a_failure_names_its_cause_and_prints_no_scenario(site, imported, fault, complaint):
    fail(site, **fault)
    code, out, err = imported("--retries", 2)
    assert (code, out) == (1, "")
    assert complaint in err.splitlines()[-1]


def test_wrong_arguments_are_named(run, site, imported):
    assert "no project 'zq-aples'; did you mean 'zq-apples'?" in imported("--project", "zq-aples").err
    assert "set MOCKOP_API_KEY" in run("import", site.url).err
    for url in "ftp://127.0.0.1", "127.0.0.1", "http://[", "http://127.0.0.1:99999":
        assert "the address must look like" in run("import", url, "--api-key", "k").err
    assert (
        "leave the user and password out"
        in run("import", site.url.replace("//", "//a:b@"), "--api-key", "k").err
    )


@pytest.mark.parametrize("login", ["admin", "zqivy"])
def test_anonymizing_leaves_the_shape_and_no_text(site, imported, login):
    code, out, _ = imported("--anonymize", login=login)
    assert code == 0
    assert downloads(site) == []
    plain, anonymous = load_text(imported(login=login).out), load_text(out)
    assert "zq" not in repr([anonymous.settings, *map(list, anonymous.tables.values())]).lower()
    assert plain.attachments[22].content not in each(anonymous.attachments, "content")
    for kind, table in plain.tables.items():
        assert each(anonymous.tables[kind], "id") == each(table, "id")
    shape = "parent", "status", "assignee", "due_date", "work", "watchers"
    assert each(anonymous.work_packages, *shape) == each(plain.work_packages, *shape)
    assert anonymous.statuses[1].name == "New"


def test_anonymous_values_are_valid_and_queries_run(copy):
    admin = copy("--anonymize").admin
    assert admin.post("/work_packages/11/form", {"lockVersion": 4}).embedded["validationErrors"] == {}
    assert len(admin.get("/queries/5")["filters"]) == 4


def test_the_examples_in_the_manual(run, site, monkeypatch):
    site.load("extends: demo")
    monkeypatch.setenv("MOCKOP_API_KEY", "priya-key")
    commands = re.findall(r"^mockop import https://projects.example.com(.*) > (.*)$", MANUAL, re.MULTILINE)
    assert len(commands) == 2
    for options, file in commands:
        Path(file).write_text(run("import", f"{site.url}/api/v3/", *shlex.split(options)).out, "utf-8")
        assert "courier" in Path(file).read_text("utf-8") or "--anonymize" in options
        assert list(load_text(Path(file).read_bytes()).work_packages)
