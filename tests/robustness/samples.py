"""Valid requests for every route that writes, caught from the random writes."""

import json
import random
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode

from mockop.dialects import PACKAGES, api_of
from mockop.model.world import World
from mockop.scenario import load_text
from tests.robustness.probe import changes
from tests.scenario.garden import SCENARIO
from tests.scenario.writes import DIALECT_WRITES, WRITES, Dice
from tests.support import NO_BODY, Client, multipart

USUAL = "openproject-16"
DIALECTS = [USUAL, *PACKAGES]
# These take POST, PATCH or DELETE, and store nothing.
NEVER_STORING = (
    "/form",
    "/prepare",
    "/my_preferences",
    "/render/{format}",
    "/render/textile",
    "/custom_actions/{id}/execute",
    "/placeholder_users",
    "/placeholder_users/{id}",
    "DELETE /grids/{id}",
    "DELETE /oauth/authorize",
)
TOURS, ROUNDS = 10, 12


class Sample(NamedTuple):
    method: str
    path: str
    headers: dict
    # What the body holds, and whether as "json", as a "form", or as the "metadata" of an upload.
    fields: Any
    encoding: str = "json"
    # Where it is valid, what it makes of that, and what the answer shows.
    world: World = None
    after: World = None
    shown: Any = None

    def __repr__(self):
        return f"{self.method} {self.path} in {self.world.settings.dialect}"

    @property
    def route(self):
        return api_of(self.world.settings.dialect).router.match(self.method, self.path).route

    def encoded(self):
        """The keywords for a client."""
        if self.fields is NO_BODY:
            return {"headers": self.headers}
        if self.encoding == "form":
            fields = self.fields if isinstance(self.fields, dict) else {"": self.fields}
            return {"body": urlencode(fields, errors="surrogatepass"), "headers": self.headers}
        if self.encoding == "json":
            return {"body": json.dumps(self.fields), "headers": self.headers}
        upload = multipart([("metadata", None, json.dumps(self.fields).encode()), ("file", "a.txt", b"Hay")])
        return upload | {"headers": self.headers | upload["headers"]}

    def send(self, url, **overrides):
        return Client(url, prefix="").send(self.method, self.path, **self.encoded() | overrides)


class Recorder(Client):
    """It sends nothing, and returns the request."""

    def upload(self, path, name, content):
        metadata = {"fileName": name, "description": {"raw": "Seen from above"}}
        return Sample("POST", self.prefix + path, self.headers, metadata, "metadata")

    def send(self, method, path, json=NO_BODY, *, body=None, headers=None):
        request = Sample(method, self.prefix + path, self.headers | (headers or {}), json)
        return request._replace(fields=dict(parse_qsl(body)), encoding="form") if body else request


def storing_routes(dialect):
    """Of another dialect than the usual one, those in which it differs."""
    usual = [] if dialect == USUAL else api_of(USUAL).router.routes
    return {
        route.operation
        for route in api_of(dialect).router.routes
        if route.method != "GET"
        and route not in usual
        and not route.operation.endswith(NEVER_STORING)
        and getattr(route.handler, "__module__", "") not in ("mockop.api.resources.unserved", "functools")
    }


def places_in(value, place=()):
    """The way to each part of a JSON value. One element stands for its list."""
    yield place
    parts = (
        value.items() if isinstance(value, dict) else enumerate(value[:1]) if isinstance(value, list) else ()
    )
    for key, part in parts:
        yield from places_in(part, (*place, key))


def collect(probe, dialect):
    """Writes at random until every route has stored something, and keeps each request with a new field."""
    start, chance = load_text(SCENARIO), random.Random(0)
    start.configure(start.settings.replace(dialect=dialect))
    writes = [write for _, write in WRITES.values()] + DIALECT_WRITES
    api, wanted = Recorder(probe.url, probe.admin.headers), storing_routes(dialect)
    samples, seen = [], set()
    for _ in range(TOURS):
        world, in_world = start, set()
        for write in writes * ROUNDS:
            request = write(api, Dice(chance, world))
            if not (request and api_of(dialect).router.match(request.method, request.path)):
                continue
            request = request._replace(world=world)
            operation = request.route.operation
            places = {(operation, place) for place in places_in(request.fields)}
            if (operation in in_world and places <= seen) or not (sample := _stored(probe, request)):
                continue
            if not places <= seen and (dialect == USUAL or operation in wanted):
                samples.append(sample)
            seen |= places
            in_world.add(operation)
            if all(new for _, new in changes(world, sample.after)):
                world = sample.after
        if wanted <= {operation for operation, _ in seen}:
            break
    return samples


def _stored(probe, request):
    probe.enter(request.world)
    answer, after = request.send(probe.url), probe.world
    if answer.status < 400 and changes(request.world, after):
        return request._replace(after=after, shown=answer.json if answer.body.startswith(b"{") else None)
    return None
