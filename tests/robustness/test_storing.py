"""What no write may store."""

import pytest

from tests.support import links, where

SCENARIO = r"""
settings: {max_stored_size: 10 kB}
projects: [{name: Garden}]
work_packages: [{project: garden, subject: Dig}, {project: garden, subject: "Old\0"}]
"""
TOO_BIG = 2**31


def upload(api, size):
    return api.upload("/work_packages/1/attachments", "soil.bin", b"x" * size)


def comment(api, text):
    return api.post("/work_packages/1/activities", {"comment": {"raw": text}})


def test_files_and_texts_share_the_room(site):
    assert upload(site.admin, 6000).status == 201
    state = site.control.get("/state").text

    for refusal in upload(site.admin, 6000), comment(site.admin, "é" * 3000):
        assert refusal.status == 507
        assert "no more than 10000 bytes" in refusal["message"]
        assert "max_stored_size" in refusal["message"]
    assert site.control.get("/state").text == state
    assert comment(site.admin, "x" * 3000).status == 201


def test_deleting_or_a_reset_makes_room(site):
    upload(site.admin, 6000)
    assert site.admin.delete("/attachments/1").status == 204
    assert upload(site.admin, 6000).status == 201
    site.control.post("/reset")
    assert upload(site.admin, 6000).status == 201


def test_a_snapshot_keeps_its_count_and_a_sandbox_has_its_own(site):
    upload(site.admin, 6000)
    site.control.put("/snapshots/full")
    site.control.post("/reset")
    site.control.post("/snapshots/full/restore")
    assert upload(site.admin, 6000).status == 507

    elsewhere = site.user("admin")
    elsewhere.headers["X-Mockop-Sandbox"] = "roomy"
    assert upload(elsewhere, 6000).status == 201
    site.control.delete("/sandboxes/roomy")


def test_a_full_world_is_still_read_and_emptied(site):
    upload(site.admin, 6000)
    site.configure(max_stored_size=0)
    assert len(site.admin.get("/attachments/1/content").body) == 6000
    assert site.admin.delete("/work_packages/2").status == 204


@pytest.mark.parametrize(
    ("request_line", "body"),
    [
        ("PATCH /work_packages/1", {"lockVersion": 0, "subject": "a\0b"}),
        ("POST /work_packages/1/activities", {"comment": {"raw": "a\0b"}}),
        ("POST /projects", {"name": "Pond", "description": {"raw": "\0"}}),
        ("POST /versions", {"name": "a\0b", **links(definingProject="/projects/1")}),
        ("POST /grids", {"rowCount": TOO_BIG, "_links": {"scope": {"href": "/my/page"}}}),
    ],
)
def test_what_the_database_would_refuse(site, request_line, body):
    state = site.control.get("/state").text
    answer = site.admin.send(*request_line.split(), body)
    assert answer.error == (500, "InternalServerError")
    assert "PostgreSQL" in answer["message"]
    assert site.control.get("/state").text == state


def test_a_filter_with_a_null_byte(site):
    answer = site.admin.get("/work_packages", filters=[where("subject", "~", "a\0")])
    assert (answer.status, "null byte" in answer["message"]) == (500, True)


def test_a_null_byte_from_a_scenario_does_not_block_other_changes(site):
    assert site.admin.patch("/work_packages/2", {"lockVersion": 0, "startDate": "2030-01-07"}).status == 200
