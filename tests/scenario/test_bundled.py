"""The bundled scenarios, the JSON Schema and the manual."""

import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from mockop.model.settings import Settings
from mockop.scenario import bundled, dump, json_schema, load, load_text
from mockop.scenario.format.kinds import KINDS
from mockop.scenario.text.syntax import LOADER
from tests.scenario.support import SMALL_BUNDLED
from tests.support import link

ROOT = Path(__file__).parents[2]
SCHEMA_FILE = ROOT / "scenarios/scenario.schema.json"
BUNDLED_FILES = [*sorted(ROOT.glob("scenarios/*.yaml")), ROOT / "fixtures/stock.yaml"]
MANUAL = (ROOT / "docs/scenarios.md").read_text("utf-8")
EXAMPLES = re.findall(r"```yaml\n(.*?)```(?:\s+```text\n(.*?)```)?", MANUAL, re.DOTALL)


class TextLoader(LOADER):
    """Reads dates as text, as editors do."""


TextLoader.add_constructor("tag:yaml.org,2002:timestamp", TextLoader.construct_scalar)


def schema_errors(data):
    return [error.message for error in jsonschema.Draft7Validator(json_schema()).iter_errors(data)]


def test_each_bundled_scenario_is_described():
    assert [name for name in bundled() if f"| `{name}` |" not in MANUAL] == []
    assert bundled()["small-uploads"] == "The demo, with uploads limited to 1 KiB"


@pytest.mark.parametrize("weekday", range(4, 11))
def test_the_demo_is_on_schedule_whichever_day_it_is(site, weekday):
    site.load(f"{{extends: demo, clock: 2030-03-{weekday:02}T09:00:00Z}}")
    for before in site.admin.get("/work_packages", filters=[], pageSize=100).elements:
        change = {"lockVersion": 0, "subject": "Renamed"}
        after = site.admin.patch(f"/work_packages/{before['id']}", change)
        assert after.status == 200, after
        for name in "startDate", "dueDate", "date", "duration", "derivedEstimatedTime", "percentageDone":
            assert after.json.get(name) == before.get(name)


def test_the_demo_has_real_files_and_queries_that_run(site):
    site.load("extends: demo")
    assert site.admin.get("/attachments/1/content").body.startswith(b"\x89PNG")
    assert site.admin.get("/queries/1").embedded["results"]["total"] == 3


def test_read_only_refuses_even_the_admin(site):
    site.load("extends: read-only")
    assert site.admin.get("/work_packages/1/file_links")["total"] == 2
    assert site.admin.patch("/work_packages/1", {"lockVersion": 0, "subject": "No"}).status == 403
    assert site.admin.upload("/work_packages/1/attachments", "a.txt", b"a").status == 403
    assert site.admin.post("/work_packages/1/watchers", {"user": link("/users/6")}).status == 403
    assert site.admin.post("/projects", {"name": "No"}).status == 403


def test_small_uploads_stop_at_one_kibibyte(site):
    site.load("extends: small-uploads")
    assert site.admin.upload("/work_packages/1/attachments", "a.txt", b"a" * 1024).status == 201
    assert site.admin.upload("/work_packages/1/attachments", "a.txt", b"a" * 1025).status == 422


def test_the_shipped_schema_is_up_to_date():
    remedy = "run: mockop schema > scenarios/scenario.schema.json"
    assert json.loads(SCHEMA_FILE.read_text("utf-8")) == json_schema(), remedy


@pytest.mark.parametrize("path", BUNDLED_FILES, ids=lambda path: path.name)
def test_the_schema_takes_a_bundled_file(path):
    assert schema_errors(yaml.load(path.read_text("utf-8"), TextLoader)) == []


@pytest.mark.parametrize("name", SMALL_BUNDLED)
def test_the_schema_takes_a_dump(name):
    assert schema_errors(dump(load(name))) == []


@pytest.mark.parametrize(
    "data", [{"user": []}, {"users": [{"emial": "a"}]}, {"permissions": [{"deny": ["fly"]}]}, {"version": 2}]
)
def test_the_schema_refuses_mistakes(data):
    assert len(schema_errors(data)) == 1


@pytest.mark.parametrize("text", [text for text, problems in EXAMPLES if not problems])
def test_an_example_in_the_manual_loads(text):
    assert dump(load_text(text))["version"] == 1
    assert schema_errors(yaml.load(text, TextLoader)) == []


def test_the_wrong_example_in_the_manual_gives_the_problems_shown():
    ((text, problems),) = [example for example in EXAMPLES if example[1]]
    with pytest.raises(ValueError, match="garden") as refusal:
        load_text(text, name="garden.yaml")
    assert str(refusal.value) == problems.strip()


def test_the_manual_names_every_table_and_setting():
    assert [name for name in (*KINDS, *Settings.__struct_fields__) if f"`{name}`" not in MANUAL] == []
