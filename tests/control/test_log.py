import base64

import pytest

from mockop.control import log
from mockop.control.log.exchanges import MAX_LOGGED_BODY
from tests.control.support import logged
from tests.support import multipart


def test_an_entry_tells_the_request_and_its_answer(site):
    site.set_clock("2040-01-01T00:00:00Z")
    comment = {"comment": {"raw": "Grüße"}}
    answer = site.user("ada").post("/work_packages/1/activities/", comment, notify="false")

    [entry] = logged(site)

    assert (entry["method"], entry["path"]) == ("POST", "/api/v3/work_packages/1/activities")
    assert (entry["query"], entry["body"]) == ({"notify": "false"}, comment)
    assert (entry["user"], entry["status"], entry["time"]) == ("ada", 201, "2040-01-01T00:00:00Z")
    assert entry["headers"]["Content-Type"] == "application/json"
    assert (entry["response"], entry["truncated"]) == (answer.json, False)


def test_an_upload_is_logged_without_its_content(site):
    site.admin.upload("/work_packages/1/attachments", "a.bin", b"\0\1\2")
    site.admin.get("/attachments/1/content")

    upload, download = logged(site)

    assert upload["body"] == {
        "metadata": {"fileName": "a.bin"},
        "file": {"filename": "a.bin", "content_type": None, "size": 3},
    }
    assert download["response"] is None


def test_refusals_are_explained(site):
    site.user("bob").upload("/work_packages/1/attachments", "a.txt", b"a")
    site.user("bob").get("/work_packages/2")
    site.user("bob").get("/work_packages/99")
    site.user("nobody").get("/work_packages/1")

    forbidden, hidden, missing, unknown = (entry["reason"] for entry in logged(site))

    assert "bob lacks" in forbidden
    assert "add_work_package_attachments" in forbidden
    assert "bob lacks view_work_packages in gemini" in hidden
    assert missing == "there is no work package 99"
    assert unknown == "no user has this API key"


def test_a_refusal_without_a_reason_of_its_own_is_explained_by_its_messages(site):
    answer = site.admin.patch("/work_packages/1", {"lockVersion": 0, "subject": "", "percentageDone": 200})
    assert len(answer.messages) > 1
    assert logged(site)[0]["reason"] == " ".join(answer.messages)


@pytest.mark.parametrize(
    ("filters", "expected"),
    [
        ({"method": "delete"}, [2]),
        ({"path": "/api/v3/types*"}, [0, 1]),
        ({"status": 404}, [1, 2]),
        ({"user": "Ada"}, [1]),
        ({"status": 404, "user": "admin"}, [2]),
        ({"limit": 2}, [1, 2]),
        ({"limit": 0}, []),
    ],
)
def test_filters(site, filters, expected):
    site.admin.get("/types")
    site.user("ada").get("/types/999")
    site.admin.delete("/attachments/999")
    everything = logged(site)
    assert logged(site, **filters) == [everything[index] for index in expected]


@pytest.mark.parametrize("filters", [{"status": "teapot"}, {"state": 404}, {"limit": -1}])
def test_a_wrong_filter_is_refused(site, filters):
    assert site.control.get("/requests", **filters).status == 422


def test_ids_go_on_counting_so_that_a_poller_misses_nothing(site):
    site.admin.get("/types")
    seen = logged(site)[0]["id"]
    assert logged(site, after=seen) == []

    assert site.control.delete("/requests").status == 204
    assert logged(site) == []
    site.control.post("/reset")
    site.admin.get("/statuses")

    assert [entry["path"] for entry in logged(site, after=seen)] == ["/api/v3/statuses"]


def test_the_log_keeps_the_last_requests(site, monkeypatch):
    monkeypatch.setattr(log, "MAX_REQUESTS", 3)
    site.control.post("/reset")
    for id in range(1, 6):
        site.admin.get(f"/types/{id}")
    assert [entry["response"]["id"] for entry in logged(site)] == [3, 4, 5]


def test_a_long_body_is_cut_and_old_ones_are_forgotten(site):
    for _ in range(log.MAX_LOGGED_BODIES // MAX_LOGGED_BODY + 1):
        site.admin.post("/nowhere", "x" * 2 * MAX_LOGGED_BODY)

    oldest, *_, newest = logged(site)

    assert (oldest["body"], oldest["truncated"], oldest["status"]) == (None, True, 404)
    assert (len(newest["body"]), newest["truncated"]) == (MAX_LOGGED_BODY, True)


@pytest.mark.parametrize(
    "request_",
    [
        {"headers": {"Authorization": "Bearer hunter2"}},
        {"headers": {"Cookie": "session=hunter2", "X-OpenProject-API-Key": "hunter2"}},
        {"headers": {"Referer": "http://app.test/back?code=hunter2"}},
        {"key": "hunter2", "access_token": "hunter2"},
        {"json": {"login": "eve", "password": 'a "hunter2"', "_meta": {"currentPassword": "hunter2"}}},
        {"body": '{"password": "hunter2'},
        {
            "body": "a=1&client_secret=hunter2",
            "headers": {"Content-Type": "application/x-www-form-urlencoded"},
        },
        multipart([("password", None, b"hunter2"), ("metadata", None, b'{"token": "hunter2"}')]),
    ],
)
def test_no_credentials_are_kept(site, request_):
    site.admin.post("/users", **request_)

    text = site.control.get("/requests").text

    assert "[hidden]" in text
    assert "hunter2" not in text
    assert base64.b64encode(b"apikey:admin-key").decode() not in text


@pytest.mark.parametrize("body", [b"\xff\xfe", b"[" * 5000, b"[" * 300 + b"]" * 300, b'"\\ud800"', b"1e999"])
def test_no_request_makes_the_log_unreadable(site, body):
    site.admin.post("/%ff%00", body=body, headers={"X-Odd": "\xff"}, odd="\0")
    site.admin.post("/attachments", **multipart([("metadata", None, body)]))
    assert len(logged(site)) == 2
