"""A state that was saved in format version 1 opens, and reads as it did on the server that saved it."""

from pathlib import Path

import pytest
import yaml

from mockop.scenario import dump, load
from tests.scenario.support import assert_loads_back
from tests.support import Client, links

SAVED = Path(__file__).with_name("version-1.yaml")
TABLES = """
    roles statuses types priorities time_entry_activities project_phase_definitions non_working_days
    custom_fields custom_options users groups projects memberships categories versions storages
    project_storages work_packages relations activities reactions attachments file_links time_entries queries
    views news wiki_pages documents posts grids widgets notifications reminders jobs sessions
    oauth_applications oauth_codes oauth_tokens webhooks permissions faults
"""


@pytest.fixture
def saved(site):
    return site.load(SAVED.read_bytes())


def holds(whole, part):
    """Later releases may write more keys, and no fewer."""
    if isinstance(part, dict):
        return all(key in whole and holds(whole[key], value) for key, value in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(holds, whole, part))
    return whole == part


def test_every_table_is_filled_and_no_value_is_lost():
    world = load(SAVED)
    assert [name for name in TABLES.split() if not list(world.tables[name])] == []
    dumped = dump(world)
    assert [
        key for key, part in yaml.safe_load(SAVED.read_bytes()).items() if not holds(dumped[key], part)
    ] == []
    assert_loads_back(world)


def test_the_clock_and_the_settings(saved):
    assert saved.control.get("/clock").json == {"now": "2030-01-07T13:00:00.000Z", "frozen": True}
    assert saved.admin.get("")["instanceName"] == "Allotments"
    assert saved.admin.get("/configuration")["maximumAttachmentFileSize"] == 2048


def test_what_the_file_leaves_out_is_worked_out_as_before(saved):
    parent, dig = (saved.admin.get(f"/work_packages/{id}") for id in (1, 2))
    assert [dig[name] for name in ("duration", "percentageDone")] == ["P2D", 25]
    assert dig["updatedAt"] == "2030-01-07T11:20:00.000Z"
    assert [dig.links[name]["title"] for name in ("type", "priority")] == ["Task", "Normal"]
    assert [parent[name] for name in ("startDate", "dueDate")] == ["2030-01-08", "2030-01-10"]
    assert [parent[name] for name in ("derivedEstimatedTime", "derivedPercentageDone")] == ["PT4H", 25]


def test_custom_values_and_history(saved):
    dig = saved.admin.get("/work_packages/2")
    assert [option["title"] for option in dig.links["customField1"]] == ["Spade", "Rake"]
    assert dig["customField2"] == 0.5

    _, change, comment, *_ = saved.admin.get("/work_packages/2/activities").elements
    assert "Subject changed from Dig to Dig deep" in [detail["raw"] for detail in change["details"]]
    assert (comment["comment"]["raw"], comment["_links"]["user"]["href"]) == (
        "Two\nlines 🌱",
        "/api/v3/users/5",
    )


def test_files_keep_their_bytes(saved):
    contents = [saved.admin.get(f"/attachments/{id}/content").body for id in (1, 2)]
    assert contents == [b"\x00\xff\x89soil", b"cr\r\nlf"]


def test_a_session_and_a_token_still_sign_in(saved):
    cookie = {"Cookie": "_open_project_session=E8FJ1-zuYBCQ8rul9MYwgNEUNdaVjTCwotqueRenE2o"}
    bearer = {"Authorization": "Bearer PkL6kG0nng7h_FxZ6rgP4qipFV_k79inVhJxLpgmNfc"}
    for headers in cookie, bearer:
        assert Client(saved.url, headers).get("/users/me")["name"] == "Ada Löwe"


def test_roles_through_a_group_switches_and_faults_still_act(saved):
    bob = saved.user("bob")
    assert bob.get("/work_packages/2").status == 200
    assert bob.post("/work_packages", {"subject": "Weed"} | links(project="/projects/1")).status == 403
    assert [bob.get("/types").status for _ in range(2)] == [502, 200]


def test_the_id_of_a_deleted_record_is_not_used_again(saved):
    assert saved.admin.post("/work_packages", {"subject": "Weed"} | links(project="/projects/1"))["id"] == 5
