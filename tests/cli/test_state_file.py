import json

import pytest

from mockop import scenario
from mockop.server.saving import FIRST_LINE
from tests.processes import eventually, serving


@pytest.fixture
def apollo(tmp_path):
    path = tmp_path / "apollo.yaml"
    path.write_text("{projects: [{name: Apollo}], work_packages: [{project: apollo, subject: Launch}]}")
    return path


def upload(process, name):
    assert process.site.admin.upload("/work_packages/1/attachments", name, b"\0\xff").status == 201


def file_names(process):
    return process.site.admin.get("/work_packages/1/attachments").each("fileName")


def test_data_outlives_a_kill_and_a_stop_and_a_reset_still_goes_to_the_scenario(apollo, tmp_path):
    state = tmp_path / "state.yaml"
    with serving(apollo, "--state", state) as process:
        upload(process, "soon.bin")
        eventually(lambda: state.exists() and "soon.bin" in state.read_text())
        process.popen.kill()

    with serving(apollo, "--state", state) as process:
        upload(process, "last.bin")
        assert process.stop() == 0

    with serving(apollo, "--state", state, "--max-file-size", "7") as process:
        assert sorted(file_names(process)) == ["last.bin", "soon.bin"]
        assert process.site.admin.get("/attachments/1/content").body == b"\0\xff"
        assert process.site.control.get("/settings")["attachment_max_size"] == 7
        process.site.control.post("/reset")
        assert file_names(process) == []

    assert list(scenario.load(state).attachments) == []
    assert {path.name for path in tmp_path.iterdir()} == {"apollo.yaml", "state.yaml"}


def test_the_file_is_whole_at_every_moment_and_may_be_json(apollo, tmp_path):
    state = tmp_path / "state.json"
    state.touch(mode=0o600)
    seen = set()

    def write_and_look():
        upload(process, "more.bin")
        seen.add(json.dumps(json.loads(state.read_bytes())))
        return len(seen) > 3

    with serving(apollo, "--state", state) as process:
        eventually(lambda: state.stat().st_size)
        eventually(write_and_look)
        process.popen.kill()

    assert list(scenario.load(state).attachments)
    assert state.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"users: [{login: ", "is damaged"),
        (b"\0\0\0", "is damaged"),
        (FIRST_LINE + b"\nversion: 1\n", "cut short"),
    ],
)
def test_a_damaged_file_is_reported_and_left_alone(run, apollo, tmp_path, content, cause):
    (tmp_path / "state.yaml").write_bytes(content)

    result = run("serve", apollo, "--state", "state.yaml")

    assert (result.code, cause in result.err) == (1, True)
    assert (tmp_path / "state.yaml").read_bytes() == content


def test_a_file_that_is_damaged_while_serving_is_left_alone_too(apollo, tmp_path):
    state = tmp_path / "state.yaml"
    with serving(apollo, "--state", state) as process:
        eventually(state.exists)
        state.write_text("users: [")
        upload(process, "a.bin")
        process.wait_for("the state is not saved")
        assert file_names(process) == ["a.bin"]
        assert process.stop() == 1
    assert state.read_text() == "users: ["


def test_the_scenario_cannot_be_its_own_state(run, apollo):
    assert "would overwrite" in run("serve", apollo, "--state", apollo.name).err
