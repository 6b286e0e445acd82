"""Tables of requests and their answers."""

import re
from typing import Any, NamedTuple

import pytest

from tests.support import NO_BODY

ABSENT = object()
API = "/api/v3"
SECONDS = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ")
MILLISECONDS = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z")


class Case(NamedTuple):
    name: str
    request: str
    status: int
    # Bytes are the whole body. Anything else is a pattern for its JSON: see `seen_as`.
    answer: Any
    json: Any = NO_BODY
    # Further keywords for the client, and headers that the answer must have.
    sent: dict = {}
    headers: dict = {}
    user: str | None = "ada"
    # The permissions that this user lacks, and what happens before the request.
    deny: str = ""
    before: Any = None


class Whole(dict):
    """A pattern that allows no further keys."""


def seen_as(pattern, value):
    """The value, cut down to what the pattern speaks of, so that the two are equal if it fits."""
    if isinstance(pattern, dict) and isinstance(value, dict):
        names = {**pattern, **value} if isinstance(pattern, Whole) else pattern
        return {name: seen_as(pattern.get(name), value.get(name, ABSENT)) for name in names}
    if isinstance(pattern, list) and isinstance(value, list) and len(pattern) == len(value):
        return list(map(seen_as, pattern, value))
    if isinstance(pattern, re.Pattern) and isinstance(value, str) and pattern.fullmatch(value):
        return pattern
    return value


def error(identifier, message=None, **embedded):
    json = {"_type": "Error", "errorIdentifier": f"urn:openproject-org:api:v3:errors:{identifier}"}
    json["message"] = message or re.compile(r"[^<]+\.")
    return json | ({"_embedded": embedded} if embedded else {})


def to(path, **properties):
    return {"href": API + path, **properties}


def typed(content_type, body="{}"):
    return {"body": body, "headers": {"Content-Type": content_type}}


def table(cases):
    return pytest.mark.parametrize("case", cases, ids=[f"{case.request}: {case.name}" for case in cases])


def deny(site, user, permissions):
    assert site.control.post("/permissions", {"user": user, "deny": permissions.split()}).status < 300


def check(site, case):
    if case.deny:
        deny(site, case.user, case.deny)
    if case.before:
        case.before(site)
    client = site.user(case.user) if case.user else site.visitor
    answer = client.send(*case.request.split(), case.json, **case.sent)
    assert answer.status == case.status, answer
    assert {name: answer.headers[name] for name in case.headers} == case.headers
    if isinstance(case.answer, bytes):
        assert answer.body == case.answer
        return
    assert seen_as(case.answer, answer.json) == case.answer
    if "Content-Type" not in case.headers:
        assert answer.headers.get_content_type() == "application/hal+json"
