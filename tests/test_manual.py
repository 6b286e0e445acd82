"""The README and the contributing page do what they say, and no page links to nothing."""

import re
import shutil

import pytest

from tests.processes import MOCKOP, ROOT, environment, running
from tests.support import Client, basic

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def examples(path, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / path).read_text(encoding="utf-8"), re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_curl_line_of_the_readme_reads_a_work_package(mockop):
    [(key, path)] = re.findall(r"apikey:(\S+) http://[^/]+(\S+)", examples("README.md", "console")[0])
    assert Client(mockop.url, basic("apikey", key)).get(path)["_type"] == "WorkPackage"


def test_the_scenario_of_the_readme_denies_the_upload(site):
    ada = site.load(examples("README.md", "yaml")[0]).user("ada")
    assert ada.get("/work_packages/1")["subject"] == "Draft the flight plan"
    assert ada.upload("/work_packages/1/attachments", "plan.txt", b"Go").status == 403


def test_the_test_of_the_readme_passes(pytester):
    pytester.makeini("[pytest]\nasyncio_default_fixture_loop_scope = function")
    pytester.makepyfile(*examples("README.md", "python"))
    pytester.runpytest_inprocess().assert_outcomes(passed=1)


def test_a_resource_takes_two_files_and_a_table(tmp_path):
    for folder in ("mockop", "fixtures", "scenarios"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for code in examples("docs/contributing.md", "python"):
        (tmp_path / code.splitlines()[0].removeprefix("# ")).write_text(code)
    world = tmp_path / "mockop/model/world.py"
    with_table = "from mockop.model.records.costs import CostType\n\\g<0>    cost_types: Table[CostType]\n"
    world.write_text(re.sub(r"class World\(Store\):\n", with_table, world.read_text()))
    (tmp_path / "costs.yaml").write_text("extends: demo\ncost_types: [{name: Paint, unit: litre}]")

    variables = environment(PYTHONPATH=str(tmp_path), MOCKOP_PORT="0")
    with running([*MOCKOP, "serve", "costs.yaml"], env=variables, cwd=tmp_path) as process:
        assert process.site.admin.get("/cost_types/1")["unit"] == "litre"
        assert "Paint" in process.site.control.get("/state").text
