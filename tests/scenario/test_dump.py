import pytest
import yaml
from hypothesis import example, given
from hypothesis import strategies as st

from mockop.scenario import dump, load, load_text, to_yaml
from tests.scenario.support import SMALL_BUNDLED, assert_loads_back, world_of

GARDEN = {"projects": ["Garden"], "work_packages": [{"project": "garden", "subject": "Dig", "work": 2}]}


@pytest.mark.parametrize("name", SMALL_BUNDLED)
def test_a_bundled_scenario_loads_back(name):
    assert_loads_back(load(name))


def test_a_dump_uses_names_and_nesting_and_leaves_defaults_out():
    data = dump(
        world_of("""
            projects: [{name: Garden, versions: [Spring]}]
            work_packages: [{project: 1, subject: Dig, status: 7, version: 1, work: 90m, comments: [Deeper]}]
        """)
    )
    assert data["extends"] == []
    assert data["projects"][0]["versions"] == [{"id": 1, "name": "Spring"}]
    assert data["work_packages"] == [
        {
            "id": 1,
            "subject": "Dig",
            "project": "garden",
            "status": "In progress",
            "version": "Spring",
            "work": "1.5h",
            "history": [{"id": 1}],
            "comments": [{"id": 2, "text": "Deeper"}],
        }
    ]


def test_the_clock_is_named_only_if_it_was_set():
    clock = {"now": "2030-03-04T05:06:07.089Z", "frozen": True}
    assert "clock" not in dump(load({}))
    assert dump(load({"clock": clock}))["clock"] == clock


def test_the_id_of_a_deleted_record_is_not_used_again():
    world = load(GARDEN)
    world.delete(world.work_packages[1])
    assert load(dump(world)).next_id("work_packages") == 2


def test_history_may_name_records_that_are_gone():
    world = load(GARDEN)
    first = world.activities[1]
    world.put(first.replace(state=first.state.replace(version=8, subject="Dug")))
    state = {"subject": "Dug", "version": {"deleted": 8}}
    assert dump(world)["work_packages"][0]["history"] == [{"id": 1, "state": state}]
    assert_loads_back(world)


def test_values_that_would_be_derived_otherwise_are_kept():
    dig = {"project": 1, "subject": "Dig", "start_date": "2030-03-04"}
    stale = {"schedule_manually": False, "due_date": None, "duration": 9, "total_work": 1}
    unmeasured = {
        "parent": 1,
        "due_date": "2030-03-05",
        "duration": None,
        "work": 4,
        "percent_complete": None,
    }
    assert_loads_back(load({"projects": ["Garden"], "work_packages": [dig | stale, dig | unmeasured]}))


def test_names_that_could_be_confused_are_told_apart():
    world = world_of("""
        users: ["5", ada, Ada, Crew]
        groups: [{id: 20, name: Crew, members: ["5", 5, 6]}]
        projects:
          - {name: Same, identifier: a, versions: [V], members: {20: Member}}
          - {name: Same, identifier: b, versions: [V]}
        work_packages: [{project: a, subject: Dig, version: 2, assignee: 20}]
    """)
    assert_loads_back(world)


@given(st.text(), st.binary())
@example(" a\r\n\x85\u2028 \n\n", b"\xef\xbb\xbfa\r\n")
@example("<<", b"~")
@example("1_0", b"null")
def test_any_text_and_any_file_survive(text, content):
    options = {text: [text, 1, 1.5, 1e-7, True, None, "true", "7", {"a": []}]}
    files = [{"name": text, "content": content}]
    world = load({"extends": [], "attachments": files, "grids": [{"options": options}]})
    assert_loads_back(world)
    assert yaml.safe_load(to_yaml(dump(world))) == dump(world)


def test_free_data_keeps_its_types():
    assert load_text("grids: [{options: {a: 1, b: '1', c: no, d: false}}]").grids[1].options == {
        "a": 1,
        "b": "1",
        "c": "no",
        "d": False,
    }
