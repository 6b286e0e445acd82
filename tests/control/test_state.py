import pytest
import yaml

from tests.control.support import logged, rename, subject


def test_health(site):
    assert site.control.get("/health").json == {"status": "ok"}


def test_a_reset_undoes_everything(site):
    before = site.control.get("/state").body
    rename(site.admin, "Changed")
    site.configure(attachment_max_size=1)
    site.set_clock("2040-01-01T00:00:00Z")
    site.control.post("/permissions", {"deny": ["view_work_packages"]})
    site.control.post("/faults", {"status": 503})

    assert site.control.post("/reset").status == 200

    assert logged(site) == []
    assert site.control.get("/state").body == before
    assert subject(site.admin) == "Draft the flight plan"


def test_ids_start_over_after_a_reset(site):
    first = site.admin.upload("/work_packages/1/attachments", "a.txt", b"a")["id"]
    site.control.post("/reset")
    assert site.admin.upload("/work_packages/1/attachments", "b.txt", b"b")["id"] == first


def test_a_loaded_scenario_is_what_a_reset_goes_back_to(site):
    site.control.put("/scenario", {"settings": {"instance_name": "Second"}})
    site.configure(instance_name="Third")
    site.control.post("/reset")
    assert site.admin.get("")["instanceName"] == "Second"


def test_a_wrong_scenario_is_refused_with_its_problems_and_changes_nothing(site):
    answer = site.control.put("/scenario", body="usres: []\nprojects: [{name: A, members: {zed: [Member]}}]")

    assert answer.status == 422
    assert [problem.split(": ")[0] for problem in answer["problems"]] == ["scenario:1", "scenario:2"]
    assert subject(site.admin) == "Draft the flight plan"


@pytest.mark.parametrize(
    "template",
    [
        "extends: '{path}'",
        "projects: [{{name: A}}]\n"
        "work_packages: [{{project: a, subject: S, attachments: [{{file: '{path}'}}]}}]",
    ],
)
def test_a_scenario_from_the_wire_reads_no_file(site, tmp_path, template):
    path = tmp_path / "private.yaml"
    path.write_text("settings: {instance_name: Private}")

    answer = site.control.put("/scenario", body=template.format(path=path))

    assert answer.status == 422
    assert "not a bundled" in answer["error"]


def test_a_scenario_from_the_wire_may_extend_a_bundled_one(site):
    site.load("extends: small-uploads")
    assert site.control.get("/settings")["attachment_max_size"] < 5 * 2**20


def test_the_state_is_yaml_or_json_and_loads_back(site):
    content = bytes(range(256))
    id = site.admin.upload("/work_packages/1/attachments", "all.bin", content)["id"]
    as_yaml = site.control.get("/state")
    as_json = site.control.get("/state", headers={"Accept": "application/json"})
    assert as_yaml.headers.get_content_type() == "application/yaml"
    assert yaml.safe_load(as_yaml.body) == as_json.json

    site.load("{}").load(as_json.body)

    assert site.admin.get(f"/attachments/{id}/content").body == content


def test_a_state_may_be_larger_than_a_body_for_the_api(site):
    site.configure(attachment_max_size="20 MiB")
    id = site.admin.upload("/work_packages/1/attachments", "big.bin", b"\xff" * 13 * 2**20)["id"]
    state = site.control.get("/state", headers={"Accept": "application/json"}).body
    assert len(state) > 16 * 2**20

    assert site.load(state).admin.get(f"/attachments/{id}")["fileSize"] == 13 * 2**20


def test_settings_change_at_once(site):
    assert site.control.patch("/settings", {"attachment_max_size": "1 KiB"})["attachment_max_size"] == 1024
    assert site.admin.get("/configuration")["maximumAttachmentFileSize"] == 1024


def test_one_wrong_setting_keeps_the_others_from_changing(site):
    answer = site.control.patch("/settings", {"instance_name": "New", "max_page_sise": 5})

    assert answer.status == 422
    assert "max_page_size" in answer["error"]
    assert site.control.get("/settings")["instance_name"] == "OpenProject"


def test_switches_are_added_listed_and_removed(site):
    ada = site.user("ada")
    switch = {"user": "ada", "project": "gemini", "grant": ["view_work_packages"]}
    assert ada.get("/work_packages/2").status == 404

    added = site.control.post("/permissions", switch)
    assert (added.status, added.json) == (201, {"id": 1} | switch)
    assert ada.get("/work_packages/2").status == 200

    site.control.post("/permissions", {"role": "Member", "deny": ["view_work_packages"]})
    assert ada.get("/work_packages/1").status == 404

    assert site.control.delete("/permissions/1").status == 204
    assert [each["id"] for each in site.control.get("/permissions")["permissions"]] == [2]
    assert ada.get("/work_packages/2").status == 404

    assert site.control.delete("/permissions").status == 204
    assert ada.get("/work_packages/1").status == 200


def test_a_misspelt_permission_gets_a_suggestion(site):
    answer = site.control.post("/permissions", {"deny": ["view_workpackages"]})
    assert answer.status == 422
    assert "did you mean 'view_work_packages'" in answer["error"]
