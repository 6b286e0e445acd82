import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from mockop.scenario import load_text
from mockop.scenario.generating import printing
from tests.scenario.support import contents

MANUAL = (Path(__file__).parents[2] / "docs/made-up-data.md").read_text("utf-8")


def without_past_states(world):
    """Of a past state, only the status is printed."""
    activities = [each.replace(state=each.state.status) for each in world.activities]
    return contents(world) | {"activities": activities}


@pytest.mark.parametrize("weekday", range(4, 11))
def test_the_file_loads_as_the_key_would_on_any_day(run, weekday):
    printed = run(
        "generate", "--seed", weekday, "--users", 7, "--work-packages", 120, "--locale", "fr_FR"
    ).out
    clock = f"clock: {{now: 2030-03-{weekday:02}T09:00:00Z, frozen: true}}\n"
    key = f"created_at: -210d\ngenerate: {{seed: {weekday}, users: 7, work_packages: 120, locale: fr_FR}}"
    assert without_past_states(load_text(clock + printed)) == without_past_states(load_text(clock + key))


def test_a_long_list_has_a_line_for_each_record_and_loads_the_same(run, monkeypatch):
    arguments = "generate", "--work-packages", 60, "--locale", "ja_JP"
    pleasant = run(*arguments).out
    monkeypatch.setattr(printing, "MAX_PLEASANT_LIST_LENGTH", 0)
    terse = run(*arguments).out
    assert len([line for line in terse.splitlines() if '"subject":' in line]) == 60
    clock = "clock: 2030-03-04T09:00:00Z\n"
    assert contents(load_text(clock + terse)) == contents(load_text(clock + pleasant))


def test_the_file_is_the_same_in_another_process_and_names_no_day(run):
    arguments = ["generate", "--seed", "9", "--locale", "it_IT"]
    environment = os.environ | {"PYTHONHASHSEED": "7", "PYTHONPATH": str(Path(__file__).parents[2])}
    other = subprocess.check_output([sys.executable, "-m", "mockop", *arguments], env=environment).decode()
    assert other == run(*arguments).out != run("generate", "--locale", "it_IT").out
    assert not re.search(r"\d{4}-\d\d-\d\d", other)


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("--users many", "mockop: --users: expected a whole number, not 'many'"),
        ("--work-packages 100001", "mockop: --work-packages: expected 100000 or less, not '100001'"),
        ("--locale klingon", "generate: Faker has no locale 'klingon'"),
        ("--projects 0", "generate: work packages need an active project"),
    ],
)
def test_wrong_options_print_no_file(run, arguments, complaint):
    code, out, err = run("generate", *arguments.split())
    assert (code, out) == (1, "")
    assert err.startswith(complaint)


def test_the_examples_in_the_manual(run):
    (command,) = re.findall(r"^mockop (generate .*) > (.*)$", MANUAL, re.MULTILINE)
    Path(command[1]).write_text(run(*shlex.split(command[0])).out, "utf-8")
    assert run("check", command[1]).code == 0
    examples = re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)
    assert [len(list(load_text(text).work_packages)) for text in examples] == [1000, 300]
