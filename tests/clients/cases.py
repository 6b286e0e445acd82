"""How the two tables in a client's file are read.

WORKS maps a call to the text, or the tuple of texts, that it must show. FAILS maps a reason to such a table.
To show a text is to print it, or to send a request that reads so, as in `DELETE /versions/3 204`.
Every call starts from `world.yaml`, and must name each request that the server refuses.
"""

import re

import pytest

NO_ROUTE = "OpenProject 16.1 has no such route"
NO_RECORD = "no scenario holds a record of this kind"
NOT_SERVED = "mockop does not serve the route"


def each_call(works, fails):
    """A test with a case for each call in the tables. It needs the fixture `client` of the client's file."""
    tables = {None: works, **fails}
    rows = [(call, shows, reason) for reason, table in tables.items() for call, shows in table.items()]

    @pytest.mark.parametrize(("call", "shows", "reason"), rows, ids=[call for call, _, _ in rows])
    def test(client, server, call, shows, reason):
        check(client, server, call, shows, fails_because=reason)

    return test


def check(client, server, call, shows, fails_because=None):
    server.reset()
    outcome = client.run(call)
    requests = {_summary(request): request for request in server.requests()}
    story = "\n".join([*(f"{line} {each.reason or ''}" for line, each in requests.items()), outcome.output])
    texts = (shows,) if isinstance(shows, str) else shows

    assert outcome.succeeded == (fails_because is None), f"{fails_because or 'it should work'}:\n{story}"
    assert [text for text in texts if text not in requests and text not in outcome.output] == [], story
    assert [line for line, each in requests.items() if each.status >= 400 and line not in texts] == [], story


def _summary(request):
    path = re.sub("/+", "/", request.path).removeprefix("/api/v3").rstrip("/")
    return f"{request.method} {path or '/'} {request.status}"


def check_all_are_tried(operations, count, works, fails):
    """An operation is tried if a call starts with it, or uses it as a method."""
    calls = "\n".join([*works, *(call for table in fails.values() for call in table)]).replace(" && ", "\n")
    untried = [each for each in operations if not re.search(rf"^{each}( |$)|\b{each}\(", calls, re.MULTILINE)]

    assert len(operations) == count
    assert untried == []
