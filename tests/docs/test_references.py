"""Whatever a page points at exists."""

import re

import pytest

from tests.docs.manual import PAGES
from tests.processes import ROOT

SOURCE_PATH = re.compile(r"`([a-z_]+/[\w/.-]*?(?:/|\.py|\.md|\.json|\.yaml)|[a-z_]+/)`")

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@each_page
def test_every_link_leads_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


@each_page
def test_every_source_path_exists(page):
    folders = [ROOT, ROOT / "mockop", *(ROOT / "mockop").iterdir()]
    paths = SOURCE_PATH.findall(page.read_text(encoding="utf-8"))
    assert [path for path in paths if not any((folder / path).exists() for folder in folders)] == []


@each_page
def test_every_make_target_exists(page):
    targets = re.findall(r"^([\w/.-]+):", (ROOT / "Makefile").read_text(), re.MULTILINE)
    named = re.findall(r"(?:`|```sh\n|^(?=make .*#))make ([\w/.-]+)", page.read_text("utf-8"), re.MULTILINE)
    assert set(named) <= set(targets)
