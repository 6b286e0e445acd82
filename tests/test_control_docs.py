"""Runs the examples of the pages on the command line, the control API, pytest and containers."""

import re
import shlex
import shutil
import subprocess

import pytest

from mockop.cli import main
from mockop.control.log import LoggedRequest
from mockop.control.routes import all_control_routes
from mockop.model.records.faults import Fault
from mockop.server.handle import Handle
from tests.processes import MOCKOP, ROOT, environment, serving


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


def examples(name, language):
    return "".join(re.findall(rf"```{language}\n(.*?)```", page(name), re.DOTALL))


def test_the_python_examples_pass(pytester):
    pytester.makeini("[pytest]\nasyncio_mode = auto\nasyncio_default_fixture_loop_scope = function")
    pytester.makepyfile(examples("pytest", "python"))
    pytester.runpytest_inprocess().assert_outcomes(passed=4)


@pytest.mark.skipif(not shutil.which("curl"), reason="needs curl")
def test_the_curl_examples_succeed(mockop, tmp_path):
    script = examples("control-api", "sh").replace("127.0.0.1:8080", mockop.url)
    strict = 'curl() { command curl --silent --show-error --fail --noproxy "*" "$@"; }\n'
    subprocess.run(["sh", "-ec", strict + script], cwd=tmp_path, check=True)
    assert [request.user for request in mockop.requests()] == ["lena"]


def test_the_command_line_examples_succeed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    *commands, serve = examples("command-line", "sh").splitlines()
    script = "\n".join([f'mockop() {{ {shlex.join(MOCKOP)} "$@"; }}', *commands])
    subprocess.run(["sh", "-ec", script], env=environment(), check=True)
    with serving(*shlex.split(serve)[2:]) as process:
        assert process.site.visitor.get("/configuration")["maximumAttachmentFileSize"] == 2 * 2**20


def test_the_mounted_scenario_of_the_container_examples_loads():
    [name] = re.findall(r"serve /scenarios/(\S+)", examples("containers", "sh"))
    assert main(["check", str(ROOT / "examples" / name)]) == 0


def test_every_option_is_documented(capsys):
    with pytest.raises(SystemExit):
        main(["serve", "--help"])
    names = set(re.findall(r"MOCKOP_\w+", capsys.readouterr().out))
    assert names == set(re.findall(r"MOCKOP_\w+", page("command-line")))


def test_every_route_field_and_method_is_documented():
    paths = [route.path.removeprefix("/__mockop") for route in all_control_routes() if not route.is_open]
    fields = [f"`{name}`" for name in (*Fault.__struct_fields__, *LoggedRequest.__struct_fields__)]
    methods = [f"`{name}(" for name in vars(Handle) if not name.startswith("_")]

    assert [each for each in paths + fields if each not in page("control-api")] == []
    assert [each for each in methods if each not in page("pytest")] == []
