"""Nothing that mockop remembers may show: every answer is compared with that of a world without a past."""

import json
from itertools import cycle, product
from urllib.parse import parse_qsl, quote

import pytest
from hypothesis import given
from hypothesis import strategies as st
from multidict import CIMultiDict, MultiDict

from mockop import scenario
from mockop.api.kit import pipeline
from mockop.api.kit.request import Request
from mockop.app import api_for
from mockop.control.instance import Instance
from mockop.control.sandbox import Overrides
from mockop.control.traffic import answers
from mockop.control.traffic.pipeline import answer_api
from mockop.control.traffic.sandbox_names import choose_sandbox
from mockop.server.handle import Handle
from tests.support import basic, link, links, where

WORLD = scenario.load(
    {
        "extends": "demo",
        "clock": {"now": "2030-03-04T10:00:00Z", "frozen": True},
        "sessions": [{"user": "priya", "token": "of-priya"}],
        "oauth_tokens": [
            {"application": "Demo app", "user": "tomas", "access_token": "of-tomas", "created_at": "-1h"}
        ],
        "reminders": [{"work_package": 1, "creator": "maya", "remind_at": "+3h"}],
    }
)
IDS = {user.login: user.id for user in WORLD.users}

ADMIN, MAYA = basic("apikey", "admin-key"), basic("apikey", "maya-key")
SESSION = {"Cookie": "_open_project_session=of-priya"}
READERS = [
    ADMIN,
    MAYA,
    MAYA | {"Host": "elsewhere.test"},
    MAYA | {"Origin": "http://localhost:5173"},
    basic("apikey", "lena-key"),
    SESSION,
    {"Authorization": "Bearer of-tomas"},
    {},
    {"Accept-Language": "de"},
]
# None of these writes, which would hide a stale answer to the others.
READS = [
    "/work_packages/1",
    "/work_packages/2",
    "/work_packages/4",
    "/work_packages/18",
    "/work_packages/1?timestamps=P-1D,PT0S",
    "/work_packages/1/activities",
    '/work_packages?pageSize=3&sortBy=[["subject","asc"]]',
    '/work_packages?pageSize=3&sortBy=[["subject","asc"]]&offset=2',
    f"/work_packages?pageSize=3&filters={quote(json.dumps([where('dueDate', '<t+', '7')]))}",
    f"/work_packages?pageSize=3&filters={json.dumps([where('assignee', '=', 'me')])}",
    "/attachments/1",
    "/notifications",
    "/time_entries/1",
    "/projects/courier",
    "/users/me",
    "/configuration",
]


class Trial(Handle):
    """A handle on an instance in this thread."""

    def __init__(self, instance, sandbox=None):
        super().__init__("", lambda work: work(instance), sandbox)
        self.instance = instance
        self.headers = {"X-Mockop-Sandbox": sandbox} if sandbox else {}

    def request(self, method, target, headers, body=None):
        path, _, query = target.partition("?")
        return Request(
            method=method,
            path=path if path == "/logout" else f"/api/v3{path}",
            query=MultiDict(parse_qsl(query)),
            headers=CIMultiDict(self.headers | headers),
            origin=f"http://{headers.get('Host', 'localhost')}",
            body=b"" if body is None else json.dumps(body).encode(),
        )

    def send(self, request):
        sandbox = choose_sandbox(self.instance, request)
        reply = answer_api(api_for(sandbox.world), self.instance, sandbox, request).reply
        assert reply.crash is None
        return reply

    def write(self, method, path, body=None, sender=ADMIN):
        return self.send(self.request(method, path, sender | {"Content-Type": "application/json"}, body))

    def edit(self, id, **body):
        current = self._in_world(lambda world: world.work_packages.get(id))
        lock = {"lockVersion": current.lock_version if current else 0}
        return self.write("PATCH", f"/work_packages/{id}", body | lock)

    def check(self, reader, target):
        request = self.request("GET", target, reader)
        fresh = choose_sandbox(self.instance, request).world.fork()
        expected, got = pipeline.respond(api_for(fresh), fresh, request), self.send(request)
        assert got.body.decode(errors="replace") == expected.body.decode(errors="replace"), (reader, target)
        assert (got.status, got.headers, got.user) == (expected.status, expected.headers, expected.user)
        assert self._in_world(lambda world: world.revision) == fresh.revision


def new_trial():
    trial = Trial(Instance(WORLD, Overrides()))
    trial.configure(login_required=False)
    return trial


def restore(trial):
    if trial.snapshots():
        trial.restore()


COURIER, TASK = "/projects/1", {"subject": "A bell"}
HOUR = {"hours": "PT1H", "spentOn": "2030-03-01", **links(workPackage="/work_packages/4")}
MENTION = {"raw": f"Ask user#{IDS['maya']} about project#1 ![](frame-sketch.png)"}
WRITES = {
    "describe": lambda trial: trial.edit(1, description=MENTION),
    "retitle": lambda trial: trial.edit(2, subject="A frame"),
    "reassign": lambda trial: trial.edit(1, **links(assignee=f"/users/{IDS['maya']}")),
    "reparent": lambda trial: trial.edit(2, **links(parent="/work_packages/9")),
    "create": lambda trial: trial.write("POST", f"{COURIER}/work_packages", TASK),
    "add a child": lambda trial: trial.write(
        "POST",
        f"{COURIER}/work_packages",
        TASK | {"startDate": "2031-01-06", "_links": {"parent": link("/work_packages/2")}},
    ),
    "fill in a form": lambda trial: trial.write("POST", f"{COURIER}/work_packages/form", TASK),
    "comment": lambda trial: trial.write("POST", "/work_packages/1/activities", {"comment": MENTION}),
    "log time": lambda trial: trial.write("POST", "/time_entries", HOUR),
    "rename a user": lambda trial: trial.write("PATCH", f"/users/{IDS['maya']}", {"firstName": "Mia"}),
    "change language": lambda trial: trial.write("PATCH", f"/users/{IDS['maya']}", {"language": "de"}),
    "promote": lambda trial: trial.write("PATCH", f"/users/{IDS['lena']}", {"admin": True}),
    "rename a project": lambda trial: trial.write("PATCH", COURIER, {"name": "Carrier"}),
    "publish a project": lambda trial: trial.write("PATCH", COURIER, {"public": True}),
    "rename a version": lambda trial: trial.write("PATCH", "/versions/2", {"name": "First series"}),
    "download": lambda trial: trial.write("GET", "/attachments/1/content"),
    "delete a file": lambda trial: trial.write("DELETE", "/attachments/1"),
    "dismiss": lambda trial: trial.write("DELETE", "/memberships/2"),
    "delete": lambda trial: trial.write("DELETE", "/work_packages/4"),
    "sign out": lambda trial: trial.write("GET", "/logout", sender=SESSION),
    "lock": lambda trial: trial.write("POST", f"/users/{IDS['tomas']}/lock"),
}
ORDERS = {
    "save": lambda trial: trial.snapshot(),
    "stand in": lambda trial: trial.configure(stand_ins=True),
    "an hour on": lambda trial: trial.clock.advance("61m"),
    "two hours on": lambda trial: trial.clock.advance("2h"),
    "a week on": lambda trial: trial.clock.advance("7d"),
    "back in time": lambda trial: trial.clock.set("2030-03-04T10:00:00Z", frozen=True),
    "hide time": lambda trial: trial.deny("view_time_entries", "view_own_time_entries", "edit_project"),
    "shut out": lambda trial: trial.deny("view_work_packages", user="maya", project="courier"),
    "let in": lambda trial: trial.grant("view_work_packages"),
    "clear switches": lambda trial: trial.clear_permissions(),
    "speak reference": lambda trial: trial.configure(dialect="reference"),
    "speak draft": lambda trial: trial.configure(dialect="draft-2014"),
    "restore": restore,
    "reset": lambda trial: trial.reset(),
}
CHANGES = WRITES | ORDERS


@pytest.mark.parametrize("target", READS)
def test_the_reads_begin_as_more_than_refusals(target):
    trial = new_trial()
    assert trial.send(trial.request("GET", target, MAYA)).status == 200


@pytest.mark.parametrize("changes", [WRITES, ORDERS], ids=["writes", "orders"])
def test_every_change_shows_at_once(changes):
    trial = new_trial()
    for name, change in {"nothing": lambda trial: None, **changes}.items():
        reply = change(trial)
        assert name not in WRITES or reply.status < 400, (name, reply.body)
        for reader, target in [
            *product(READERS, READS[:1]),
            *product([MAYA], READS),
            *zip(cycle(READERS), READS),
        ]:
            trial.check(reader, target)


@given(
    watched=st.lists(st.tuples(st.sampled_from(READERS), st.sampled_from(READS)), min_size=4, max_size=6),
    steps=st.lists(st.tuples(st.booleans(), st.sampled_from(list(CHANGES))), min_size=8, max_size=16),
)
def test_no_order_of_changes_in_two_sandboxes_leaves_an_answer_stale(watched, steps):
    main = new_trial()
    trials = main, Trial(main.instance, "other")
    for is_in_other, name in steps:
        CHANGES[name](trials[is_in_other])
        for trial in trials:
            for reader, target in watched:
                trial.check(reader, target)


def test_worlds_at_the_same_revision_are_told_apart():
    trial = new_trial()
    for subject in "One", "Two":
        trial.reset()
        trial.edit(1, subject=subject)
        assert (
            json.loads(trial.send(trial.request("GET", "/work_packages/1", MAYA)).body)["subject"] == subject
        )


def test_a_repeated_read_is_remembered_and_still_logged():
    trial = new_trial()
    first, second = (trial.send(trial.request("GET", "/work_packages/1", MAYA)) for _ in range(2))

    assert first is second
    assert [(each.user, each.response["id"]) for each in trial.requests()] == [("maya", 1)] * 2


def test_every_download_counts():
    trial = new_trial()
    for _ in range(3):
        trial.send(trial.request("GET", "/attachments/1/content", MAYA))

    assert trial.instance.main.world.attachments[1].downloads == 3


def test_a_fault_strikes_a_remembered_read_and_leaves_no_trace_in_it():
    trial = new_trial()
    request = trial.request("GET", "/work_packages/1", MAYA)
    trial.fail(path="*/work_packages/2")
    trial.send(request)
    trial.fail(times=1)
    trial.fail(times=1, delay=0.01)

    assert [trial.send(request).status for _ in range(3)] == [503, 200, 200]
    assert trial.requests()[-1].reason is None


def test_the_cache_forgets_rather_than_grows(monkeypatch):
    monkeypatch.setattr(answers, "MAX_CACHE_SIZE", 100_000)
    trial = new_trial()
    requests = [trial.request("GET", f"/work_packages/1?try={number}", MAYA) for number in range(10)]
    replies = [trial.send(request) for request in requests]

    assert trial.send(requests[-1]) is replies[-1]
    assert trial.send(requests[0]) is not replies[0]
