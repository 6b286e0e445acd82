import hashlib
import hmac
import socket
import time

import pytest

import mockop
from mockop.domain.webhooks import queues
from tests.api.support import advance
from tests.control.support import in_sandbox, logged, rename
from tests.receiver import Receiver
from tests.support import Site, links

WORLD = {
    "created_at": "2030-01-01T09:00:00Z",
    "clock": {"now": "2030-01-07T09:00:00Z", "frozen": True},
    "users": [{"login": "ada"}],
    "projects": [{"name": "Apollo", "members": {"ada": ["Member"]}}, {"name": "Gemini"}],
    "work_packages": [
        {"project": "apollo", "subject": "Plan"},
        {"project": "gemini", "subject": "Dock", "attachments": [{"name": "a.txt"}]},
    ],
}
CREATED, UPDATED = "work_package:created", "work_package:updated"


@pytest.fixture
def receiver():
    with Receiver() as receiver:
        yield receiver


@pytest.fixture
def hook(site, receiver):
    """Loads the world with one webhook. Its deliveries end with the test."""

    def load(path="/", **fields):
        answer = site.control.put("/scenario", WORLD | {"webhooks": [{"url": receiver.url + path, **fields}]})
        assert answer.status == 200, answer

    yield load
    site.load("{}")


@pytest.fixture
def sent(site, receiver):
    """The events since the last call. Deliveries keep their order, so a new project marks the end."""

    def events():
        end = "project:created", new_project(site)
        return list(iter(lambda: receiver.next().event, end))

    return events


def new_project(site):
    return site.admin.post("/projects", {"name": "Mercury"})["id"]


def attempts(site, count):
    """The logged deliveries, once there are that many."""
    deadline = time.monotonic() + 20
    while len(entries := logged(site, path="http*")) < count and time.monotonic() < deadline:
        time.sleep(0.01)
    assert len(entries) == count
    return entries


def state(site):
    return site.control.get("/state", headers={"Accept": "application/json"}).json


class TestEvents:
    def test_seeding_reading_and_refused_writes_send_nothing(self, site, hook, sent):
        hook()
        site.admin.get("/attachments/1/content")
        site.admin.post("/projects/form", {"name": "Unsaved"})
        site.admin.post("/projects", {"name": ""})
        advance(site, 3600)
        assert sent() == []

    def test_a_change_waits_for_those_that_join_it(self, site, hook, sent):
        hook()
        rename(site.admin, "First")
        advance(site, 200)
        rename(site.admin, "Second")
        advance(site, 299)
        assert sent() == []
        advance(site, 1)
        assert sent() == [(UPDATED, 1)]

    def test_a_change_that_joins_the_creation_is_no_update(self, site, hook, sent):
        hook()
        id = site.admin.post("/projects/1/work_packages", {"subject": "New"}, notify="false")["id"]
        site.admin.patch(f"/work_packages/{id}", {"subject": "Newer", "lockVersion": 0})
        site.user("ada").post(f"/work_packages/{id}/activities", {"comment": {"raw": "Fine"}})
        advance(site, 300)
        assert sent() == [(CREATED, id), (UPDATED, id)]

    def test_without_aggregation_each_activity_is_sent_at_once(self, site, hook, sent):
        hook()
        site.configure(journal_aggregation_minutes=0)
        child = {"subject": "Step", "estimatedTime": "PT2H", **links(parent="/work_packages/1")}
        site.admin.post("/projects/1/work_packages", child)
        assert sorted(sent()) == [(CREATED, 3), (UPDATED, 1)]
        site.admin.upload("/work_packages/2/attachments", "b.txt", b"b")
        assert sent() == [("attachment:created", 2), (UPDATED, 2)]

    def test_the_other_events_do_not_wait(self, site, hook, sent):
        hook()
        site.admin.patch("/projects/1", {"name": "Apollo 11"})
        entry = {"hours": "PT1H", "spentOn": "2030-01-07", **links(workPackage="/work_packages/1")}
        assert site.admin.post("/time_entries", entry).status == 201
        assert sent() == [("project:updated", 1), ("time_entry:created", 1)]

    def test_a_copy_is_a_new_project_with_new_work(self, site, hook, sent):
        hook()
        site.configure(journal_aggregation_minutes=0)
        parts = {"copyWorkPackages": True, "copyWorkPackageAttachments": True}
        site.admin.post("/projects/2/copy", {"name": "Gemini II", "_meta": parts})
        assert sent() == [("project:created", 3), (CREATED, 3)]

    def test_a_deletion_is_no_event_and_ends_those_that_wait(self, site, hook, sent):
        hook()
        rename(site.admin, "Doomed")
        site.admin.delete("/work_packages/1")
        advance(site, 300)
        assert sent() == []

    def test_a_webhook_chooses_its_events_and_projects(self, site, hook, sent):
        hook(projects=["gemini"], events=["project:created", "project:updated", "attachment:created"])
        for id in 1, 2:
            site.admin.patch(f"/projects/{id}", {"public": True})
            site.admin.upload(f"/work_packages/{id}/attachments", "b.txt", b"b")
        site.admin.upload("/attachments", "loose.txt", b"c")
        advance(site, 300)
        assert sent() == [("project:updated", 2), ("attachment:created", 3), ("attachment:created", 4)]

    def test_a_disabled_webhook_queues_nothing(self, site, hook):
        hook(enabled=False)
        rename(site.admin, "Unheard")
        assert "queue" not in state(site)["webhooks"][0]


class TestPayloads:
    def test_it_is_the_record_as_an_administrator_reads_it_then(self, site, hook, receiver):
        hook()
        rename(site.user("ada"), "Früh")
        advance(site, 100)
        rename(site.admin, "Spät")
        advance(site, 200)
        payload, read = receiver.next().json, site.admin.get("/work_packages/1").json
        assert list(payload) == ["action", "work_package"]
        shown = payload["work_package"]
        assert shown["subject"] == "Spät"
        assert shown["_links"]["delete"] == read["_links"]["delete"]
        assert shown["_embedded"].keys() == read["_embedded"].keys()
        assert shown | {"_links": None, "_embedded": None} == read | {"_links": None, "_embedded": None}

    def test_a_switch_for_everyone_hides_nothing(self, site, hook, receiver):
        hook()
        rename(site.admin, "Hidden")
        site.control.post("/permissions", {"deny": ["view_work_packages"]})
        advance(site, 300)
        assert "update" in receiver.next().json["work_package"]["_links"]

    def test_a_secret_signs_the_exact_body(self, site, hook, receiver):
        hook(secret="sésame")
        new_project(site)
        _, headers, body = receiver.next()
        assert headers["Content-Type"] == headers["Accept"] == "application/json"
        assert (
            headers["X-OP-Signature"] == "sha1=" + hmac.new("sésame".encode(), body, hashlib.sha1).hexdigest()
        )
        hook()
        new_project(site)
        assert "X-OP-Signature" not in receiver.next().headers


class TestSending:
    def test_a_running_clock_needs_no_further_request(self, site, hook, receiver):
        hook()
        rename(site.admin, "Soon")
        site.control.patch("/clock", {"advance": 299.8, "frozen": False})
        assert receiver.next().event == (UPDATED, 1)

    def test_a_delivery_is_logged_without_the_urls_secrets(self, site, hook, receiver):
        hook(name="CI", url=receiver.url.replace("//", "//ci:hunter2@") + "/in?token=hunter2")
        new_project(site)
        assert receiver.next().headers["Authorization"] == "Basic Y2k6aHVudGVyMg=="
        [entry] = attempts(site, 1)
        assert (entry["method"], entry["status"], entry["response"]) == ("POST", 200, "Thanks")
        assert entry["reason"] == 'webhook "CI": project:created, attempt 1'
        assert entry["body"]["project"]["name"] == "Mercury"
        assert "hunter2" not in str(entry)

    @pytest.mark.parametrize("status", [302, 307, 500])
    def test_any_answer_is_final(self, site, hook, receiver, status):
        hook(f"/{status}")
        new_project(site)
        assert attempts(site, 1)[0]["status"] == status
        assert receiver.received.qsize() == 1
        assert "queue" not in state(site)["webhooks"][0]

    def test_a_refused_connection_is_final(self, site, hook):
        with socket.socket() as deaf:
            deaf.bind(("127.0.0.1", 0))
            hook(url=f"http://127.0.0.1:{deaf.getsockname()[1]}/")
            new_project(site)
            assert attempts(site, 1)[0]["status"] == -1
        assert "queue" not in state(site)["webhooks"][0]

    def test_a_timeout_is_tried_three_times(self, site, hook):
        hook("/hang", timeout=0.05)
        new_project(site)
        for count, wait, due in (1, 3, "09:00:03"), (2, 18, "09:00:21"):
            attempts(site, count)
            assert due in state(site)["webhooks"][0]["queue"][0]["due_at"]
            advance(site, wait)
        last = attempts(site, 3)[-1]
        assert last["status"] == -1
        assert last["reason"].endswith("attempt 3; no answer within 0.05 s")
        assert "queue" not in state(site)["webhooks"][0]

    def test_a_full_queue_loses_its_oldest_and_says_so(self, site, hook, sent, monkeypatch):
        monkeypatch.setattr(queues, "MAX_WAITING", 2)
        hook()
        for subject in "ABC":
            site.admin.post("/projects/1/work_packages", {"subject": subject})
        advance(site, 300)
        assert attempts(site, 2)[0]["reason"].endswith("the queue was full, and lost 1 earlier deliveries")
        assert sent() == [(CREATED, 4), (CREATED, 5)]

    @pytest.mark.parametrize("url", ["file:///tmp/hook", "localhost:3000", "http://"])
    def test_a_scenario_must_name_a_web_address(self, site, url):
        answer = site.control.put("/scenario", {"webhooks": [{"url": url}]})
        assert "an http or https address" in answer["error"]


class TestControl:
    def test_a_reset_drops_what_waits(self, site, hook, sent):
        hook()
        rename(site.admin, "Undone")
        site.control.post("/reset")
        advance(site, 300)
        assert sent() == []

    def test_a_reset_gives_up_what_is_under_way(self, site, hook, receiver):
        hook("/hang", timeout=600)
        for _ in range(40):
            new_project(site)
            receiver.next()
            site.control.post("/reset")
        assert logged(site) == []

    def test_what_waits_is_part_of_the_state(self, site, hook, receiver):
        hook()
        rename(site.admin, "Kept")
        site.load(site.control.get("/state").text)
        advance(site, 300)
        assert receiver.next().event == (UPDATED, 1)

    def test_a_sandbox_sends_on_its_own_clock_and_keeps_its_own_log(self, site, hook, receiver):
        hook()
        inside = in_sandbox(site, "webhooks")
        rename(site.admin, "Outside")
        rename(inside.admin, "Inside")
        advance(inside, 300)
        assert attempts(inside, 1)[0]["body"]["work_package"]["subject"] == "Inside"
        assert logged(site, path="http*") == []
        site.control.delete("/sandboxes/webhooks")

    def test_a_stop_waits_for_no_receiver(self, receiver):
        with mockop.serve(WORLD | {"webhooks": [{"url": f"{receiver.url}/hang", "timeout": 600}]}) as server:
            new_project(Site(server.url))
            new_project(Site(server.url))
            receiver.next()
        assert len(server.state()["webhooks"][0]["queue"]) == 1
