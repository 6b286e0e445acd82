"""Each test runs pytest on a small project of its own, as a user would."""

import shutil

import pytest

from tests.processes import ROOT

PRELUDE = """
import pytest
from tests.support import Site

def name_of(mockop):
    return Site(mockop.url).admin.get("")["instanceName"]
"""


@pytest.fixture
def project(pytester, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    pytester.makeini("[pytest]\nasyncio_mode = auto\nasyncio_default_fixture_loop_scope = function")
    return pytester


def run(project, tests, *arguments):
    project.makepyfile(test_it=PRELUDE + tests)
    return project.runpytest_inprocess("--strict-markers", *arguments)


def test_one_server_serves_all_tests_and_each_starts_afresh(project):
    tests = """
urls = set()

@pytest.mark.parametrize("round", [1, 2])
def test_it(mockop, round):
    urls.add(mockop.url)
    assert len(urls) == 1
    assert mockop.requests() == mockop.faults() == mockop.snapshots() == mockop.sandboxes() == []
    assert Site(mockop.url).admin.get("/projects/1").status == 200
    mockop.load("empty")
    mockop.fail()
    mockop.snapshot()
    mockop.sandbox("left")
    Site(mockop.url).admin.get("")
"""
    run(project, tests).assert_outcomes(passed=2)


def test_the_marker_takes_a_name_a_path_or_a_dict_and_outranks_the_ini_file(project, monkeypatch):
    project.makeini("[pytest]\nmockop_scenario = worlds/default.yaml")
    project.makefile(".yaml", **{"worlds/default": "settings: {instance_name: Ini}"})
    project.makefile(".yaml", beside="settings: {instance_name: Beside}")
    tests = """
def test_ini(mockop):
    assert name_of(mockop) == "Ini"

@pytest.mark.mockop("empty")
def test_name(mockop):
    assert name_of(mockop) == "OpenProject"

@pytest.mark.mockop(scenario="beside.yaml")
def test_path(mockop):
    assert name_of(mockop) == "Beside"

@pytest.mark.mockop({"settings": {"instance_name": "Dict"}}, max_page_size=5, hours_per_day=6)
class TestNested:
    @pytest.mark.mockop(max_page_size=7)
    def test_settings_add_up_and_outlast_a_reset(self, mockop):
        mockop.reset()
        settings = mockop.settings()
        assert (name_of(mockop), settings["max_page_size"], settings["hours_per_day"]) == ("Dict", 7, 6)

def test_nothing_is_left(mockop):
    assert mockop.settings()["max_page_size"] == 1000
"""
    path = project.makepyfile(test_it=PRELUDE + tests)
    monkeypatch.chdir(project.mkdir("elsewhere"))
    project.runpytest_inprocess(path, "-p", "no:asyncio", "-p", "no:aiohttp").assert_outcomes(passed=5)


def test_a_wrong_scenario_is_told_without_a_traceback(project):
    tests = """
@pytest.mark.mockop(gravater=False)
def test_wrong(mockop): ...

def test_the_next_one_works(mockop):
    assert name_of(mockop)
"""
    result = run(project, tests)
    result.assert_outcomes(errors=1, passed=1)
    result.stdout.fnmatch_lines(["mockop refuses the scenario:", "*did you mean 'gravatar'*"])
    result.stdout.no_fnmatch_line("*During handling*")


def test_a_failing_test_shows_the_last_requests(project):
    tests = """
def test_it(mockop):
    for id in range(900, 912):
        Site(mockop.url).admin.get(f"/statuses/{id}")
    assert False
"""
    output = run(project, tests).stdout
    output.fnmatch_lines(
        ["*mockop: last requests*", "404 GET /api/v3/statuses/902  admin*there is no*902*", "*got*NotFound*"],
        consecutive=True,
    )


def test_a_bug_inside_mockop_fails_the_test_that_met_it(project):
    tests = """
from mockop.api.kit import pipeline

def test_it_copes(mockop, monkeypatch):
    monkeypatch.setattr(pipeline, "authenticate", lambda *arguments: 1 / 0)
    assert Site(mockop.url).admin.get("").status == 500

def test_an_injected_500_is_no_bug(mockop):
    mockop.fail(status=500)
    assert Site(mockop.url).admin.get("").status == 500
"""
    result = run(project, tests)
    result.assert_outcomes(failed=1, passed=1)
    result.stdout.fnmatch_lines(["*mockop has a bug*ZeroDivisionError*"])


def test_async_clients_and_unittest(project):
    tests = """
import unittest
import aiohttp

async def test_async(mockop):
    mockop.fail(status=502, times=1)
    async with aiohttp.ClientSession() as session, session.get(mockop.api_url) as answer:
        assert answer.status == mockop.requests()[0].status == 502

class Plain(unittest.TestCase):
    def test_it(self):
        import mockop
        server = self.enterContext(mockop.serve("empty"))
        self.assertEqual(name_of(server), "OpenProject")
"""
    run(project, tests).assert_outcomes(passed=2)


def test_a_run_that_does_not_use_the_fixture_imports_next_to_nothing(project):
    project.makepyfile("""
        import sys

        def test_it():
            assert {name for name in sys.modules if "mockop" in name} == {"mockop", "mockop.pytest_plugin"}
            assert not {"aiohttp", "msgspec", "yaml"} & set(sys.modules)
    """)
    project.runpytest_subprocess("--disable-plugin-autoload", "-p", "mockop").assert_outcomes(passed=1)


def test_the_examples_pass_under_xdist(project):
    shutil.copytree(ROOT / "examples", project.path / "examples")
    plugins = ["--disable-plugin-autoload", "-p", "mockop", "-p", "xdist"]
    project.runpytest_subprocess(*plugins, "-n", "2", "examples").assert_outcomes(passed=7)
