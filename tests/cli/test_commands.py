import json
import socket
import subprocess
import sys
from urllib.parse import urlsplit

import pytest
import yaml

from tests.processes import environment


def test_check_accepts_good_files(run, tmp_path):
    (tmp_path / "good.yaml").write_text("users: [{login: ada}]")
    assert run("check", "good.yaml", "empty") == (0, "good.yaml: ok\nempty: ok\n", "")


def test_check_tells_the_problems_of_every_file(run, tmp_path):
    (tmp_path / "bad.yaml").write_text("users: []\nprojcts: []")

    code, out, err = run("check", "bad.yaml", "empty", "missing.yaml")

    assert (code, out) == (1, "empty: ok\n")
    first, second = err.splitlines()
    assert first.startswith("bad.yaml:2: ")
    assert "did you mean 'projects'" in first
    assert "missing.yaml" in second


def test_dump_prints_what_the_control_api_would(run, site, tmp_path):
    scenario = "{clock: {now: 2040-01-01, frozen: true}, projects: [{name: Größe}]}"
    (tmp_path / "one.yaml").write_text(scenario, encoding="utf-8")
    assert run("dump", "one.yaml") == (0, site.load(scenario).control.get("/state").text, "")


def test_the_scenario_may_come_from_the_environment(run, monkeypatch):
    monkeypatch.setenv("MOCKOP_SCENARIO", "empty")
    assert "projects" not in yaml.safe_load(run("dump").out)
    assert "projects" in yaml.safe_load(run("dump", "demo").out)


def test_scenarios_lists_the_bundled_ones(run):
    described = dict(line.split(maxsplit=1) for line in run("scenarios").out.splitlines())
    assert {"demo", "empty", "read-only", "small-uploads"} <= described.keys()


def test_schema(run):
    assert "work_packages" in json.loads(run("schema").out)["properties"]


def test_version(run):
    assert run("--version").out.startswith("mockop 0.")


def test_health(run, site):
    assert run("health", "--port", urlsplit(site.url).port) == (0, "ok\n", "")
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        code, _, err = run("health", "--port", silent.getsockname()[1])
    assert (code, "no answer from 127.0.0.1" in err) == (1, True)


def test_health_is_not_misled_by_the_variables_of_kubernetes(run, site, monkeypatch):
    monkeypatch.setenv("MOCKOP_PORT", "tcp://127.0.0.1:1")
    assert run("health", "--port", urlsplit(site.url).port).code == 0


@pytest.mark.parametrize(
    ("arguments", "code", "cause"),
    [
        (["demmo"], 1, "did you mean 'demo'"),
        (["--port", "70000"], 2, "from 0 to 65535"),
        (["--set", "gravatar"], 2, "KEY=VALUE"),
        (["--set", "gravater=no"], 1, "did you mean 'gravatar'"),
        (["--max-file-size", "big"], 1, "expected a size"),
        (["--max-file-size", "big"], 1, "an option or a MOCKOP_ variable"),
        (["--dialect", "latest"], 1, "'latest'"),
        (["--cors", "localhost:3000"], 2, "not an origin"),
        (["--cors", "http://localhost/app"], 2, "not an origin"),
        (["--control-token", ""], 2, "must not be empty"),
        (["--tls-key", "key.pem"], 1, "--tls-key needs --tls-cert"),
        (["--tls-cert", "missing.pem"], 1, "no file missing.pem"),
        (["--tls-cert", __file__], 1, "PEM certificate"),
        (["--state", "no/such/folder.yaml"], 1, "cannot write"),
        (["--state", "."], 1, "cannot read"),
    ],
)
def test_serve_refuses_wrong_options_before_it_listens(run, arguments, code, cause):
    result = run("serve", *arguments)
    assert (result.code, result.out) == (code, "")
    assert cause in result.err


@pytest.mark.parametrize("name", ["MOCKOP_PORT", "MOCKOP_QUIET", "MOCKOP_SET", "MOCKOP_CORS"])
def test_a_wrong_variable_is_named_and_troubles_no_other_command(run, monkeypatch, name):
    monkeypatch.setenv(name, "perhaps")
    result = run("serve")
    assert (result.code, f"{name}: 'perhaps'" in result.err) == (2, True)
    assert run("scenarios").code == 0


def test_a_misspelt_variable_is_pointed_out(run, monkeypatch):
    for name in "MOCKOP_MAX_FILESIZE", "MOCKOP_URL", "MOCKOP_SERVICE_HOST", "MOCKOP_API_KEY":
        monkeypatch.setenv(name, "1")
    warning, _ = run("serve", "missing.yaml").err.splitlines()
    assert warning == "mockop: 'MOCKOP_MAX_FILESIZE' is ignored; did you mean MOCKOP_MAX_FILE_SIZE?"


def test_a_port_in_use_is_named(run, site):
    port = urlsplit(site.url).port
    assert f"port {port} is in use" in run("serve", "empty", "--port", port).err


def test_help_imports_nothing_heavy():
    code = "import sys, mockop.cli; print({'aiohttp', 'msgspec', 'yaml', 'asyncio'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], env=environment(), text=True) == "set()\n"
