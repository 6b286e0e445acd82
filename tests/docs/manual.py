"""The pages of the manual and their examples. A page is named by its path below docs/, or is `README`."""

import re
import shutil
import subprocess

import pytest
import requests  # noqa: F401 - examples use it, and it breaks if pytester unloads it after one

from tests.processes import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]

needs_curl = pytest.mark.skipif(not shutil.which("curl"), reason="needs curl")


def page(name):
    return (ROOT / ("" if name == "README" else "docs") / f"{name}.md").read_text(encoding="utf-8")


def examples(name, language):
    return re.findall(rf"```{language}\n(.*?)```", page(name), re.DOTALL)


def run_curl(commands, url, folder):
    """Sends them to this server instead of port 8080. Each must succeed."""
    strict = 'curl() { command curl --silent --show-error --fail --noproxy "*" "$@"; }\n'
    script = re.sub(r"(http://)?(127\.0\.0\.1|localhost):8080", url, "".join(commands))
    subprocess.run(["sh", "-ec", strict + script], cwd=folder, check=True)


def run_tests(pytester, code):
    pytester.makeini("[pytest]\nasyncio_mode = auto\nasyncio_default_fixture_loop_scope = function")
    pytester.makepyfile("".join(code))
    return pytester.runpytest_inprocess()
