import json
from datetime import UTC, date, datetime, timedelta

import pytest

from mockop.model.records.access import Switch
from mockop.scenario import (
    ScenarioError,
    dump_record,
    dump_settings,
    load,
    load_text,
    parse_duration,
    parse_moment,
    patch_settings,
    read_record,
)
from tests.scenario.support import contents, each, world_of

FRIDAY = datetime(2030, 3, 8, 12, tzinfo=UTC)
TEXT = """clock: 2030-03-08T12:00:00Z
users:
  - login: zoë
projects:
  - name: Größe
    description: |
      one
      two
"""


@pytest.mark.parametrize(
    "saved",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-le"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("utf-32"),
        TEXT.replace("\n", "\r\n").encode(),
        f"---\n{TEXT}---\n",
    ],
)
def test_a_file_loads_the_same_however_it_was_saved(saved):
    assert contents(load_text(saved)) == contents(load_text(TEXT))


def test_json_may_have_tabs_and_escaped_emoji():
    text = json.dumps(
        {"$schema": "x.json", "projects": [{"name": "Seed 🌱\x7f", "public": True}]}, indent="\t"
    )
    assert each(load_text(text).projects, "name", "public") == [("Seed 🌱\x7f", True)]


def test_text_stays_as_it_was_typed():
    world = world_of("projects: [{name: A, versions: [1.10, no, 010, 2030-01-02, 1e3, 12:30, true]}]")
    assert each(world.versions, "name") == ["1.10", "no", "010", "2030-01-02", "1e3", "12:30", "true"]


def test_a_reference_may_be_in_another_case_and_point_ahead():
    world = world_of("""
        work_packages: [{project: BACK YARD, subject: Dig, status: in  progress, assignee: ADA}]
        projects: [{name: Back yard, status: On track}]
        users: [ada]
    """)
    assert each(world.work_packages, "project", "status", "assignee") == [(1, 7, 4)]
    assert world.projects[1].status == "on_track"


def test_the_exact_spelling_wins_and_quotes_make_a_number_a_name():
    world = world_of("""
        users: [ada, Ada, "4"]
        groups: [{name: Crew, members: [Ada, 4, "4"]}]
    """)
    assert each(world.groups, "members") == [(5, 4, 6)]


def test_anchors_and_merge_keys_save_typing():
    world = world_of("""
        projects: [Garden]
        work_packages:
          - &dig {project: garden, subject: Dig, priority: &soon High}
          - {subject: Sow, <<: *dig}
          - {<<: [{status: Closed}, *dig], subject: *soon}
    """)
    assert each(world.work_packages, "subject", "priority", "status") == [
        ("Dig", 9, 1),
        ("Sow", 9, 1),
        ("High", 9, 12),
    ]


def test_a_dict_may_hold_python_values():
    dig = {"project": 1, "subject": "Dig", "due_date": date(2030, 3, 8), "work": timedelta(minutes=90)}
    dig |= {"watchers": ("admin",), "attachments": [{"name": "a", "content": b"\xff"}]}
    world = load({"created_at": FRIDAY, "projects": ["Garden"], "work_packages": [dig]})
    assert each(world.work_packages, "due_date", "work", "watchers") == [(FRIDAY.date(), 1.5, (4,))]
    assert each(world.attachments, "content", "created_at") == [(b"\xff", FRIDAY)]


@pytest.mark.parametrize(
    ("text", "hours"), [("2h", 2), ("1d 4h", 28), ("1h30m", 1.5), ("PT90M", 1.5), ("-P1D", -24), ("1w", 168)]
)
def test_durations(text, hours):
    assert parse_duration(text) == timedelta(hours=hours)


@pytest.mark.parametrize("text", ["", "5", "P", "2 parsecs", "h", "9999999999999d"])
def test_what_is_no_duration(text):
    with pytest.raises(ValueError, match="expected a duration"):
        parse_duration(text)


@pytest.mark.parametrize(
    ("text", "day", "hour"),
    [
        ("-3d 2h", 5, 10),
        ("+1wd", 11, 12),
        ("-5wd", 1, 12),
        ("tomorrow", 9, 12),
        ("2030-03-02 10:00:00 +02:00", 2, 8),
        ("2030-03-02", 2, 0),
    ],
)
def test_times(text, day, hour):
    assert parse_moment(text, FRIDAY) == datetime(2030, 3, day, hour, tzinfo=UTC)


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [
        ("attachment_max_size", "1 KiB", 1024),
        ("attachment_max_size", "1.5kb", 1500),
        ("attachment_max_size", 77, 77),
        ("gravatar", "no", False),
        ("instance_name", "1.10", "1.10"),
        ("per_page_options", "[5, 50]", (5, 50)),
        ("attachment_allowlist", "*.png,image/*", ("*.png", "image/*")),
        ("cors_origins", "[]", ()),
        ("new_project_role", "reader", 10),
        ("new_project_role", "null", None),
    ],
)
def test_a_setting_may_be_typed_as_on_a_command_line(name, typed, value):
    assert getattr(patch_settings(load({}), {name: typed}), name) == value


def test_wrong_settings_are_all_told():
    with pytest.raises(ScenarioError) as refusal:
        patch_settings(load({}), {"gravatr": True, "hours_per_day": 25, "enterprise": None})
    assert str(refusal.value).splitlines() == [
        "unknown key 'gravatr'; did you mean 'gravatar'?",
        "hours_per_day: expected 24 or less, not '25'",
        "enterprise: expected true or false, not nothing",
    ]


def test_the_settings_as_shown_can_be_sent_back():
    world = load("demo")
    assert patch_settings(world, dump_settings(world)) == world.settings


def test_one_record_is_read_against_a_world_and_not_stored():
    world = load({"users": ["ada"], "permissions": [{"grant": "add_project"}]})
    switch = read_record(world, Switch, {"user": "ADA", "deny": "log_time"})
    assert dump_record(world, switch) == {"id": 2, "user": "ada", "deny": ["log_time"]}
    assert 2 not in world.permissions
