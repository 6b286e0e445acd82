"""One server for a whole test run, which starts over for each test."""

import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

import msgspec

from mockop import scenario as scenarios
from mockop.control.instance import Instance
from mockop.control.log.exchanges import LoggedRequest
from mockop.control.sandbox import Overrides
from mockop.model.world import World
from mockop.scenario import Source
from mockop.server.handle import Handle
from mockop.server.listening import LOOPBACK, bind
from mockop.server.terminal import printable, request_line
from mockop.server.threaded import ServerThread

MAX_KEPT_SCENARIOS = 32
REPORTED_REQUESTS = 10
MAX_REPORTED_BODY_LENGTH = 400


class SharedServer:
    def __init__(self) -> None:
        self._worlds: dict[str, World] = {}
        self.thread = ServerThread(Instance(World(), Overrides()), bind(LOOPBACK, 0))

    def begin_test(self, source: Source, settings: Mapping[str, object]) -> Handle:
        self.thread.run(lambda instance: instance.start_over(self._world(source), Overrides(settings)))
        return Handle(self.thread.url, self.thread.run)

    def _world(self, source: Source) -> World:
        """Each scenario is loaded once. The ones used last are kept."""
        key = _fingerprint(source)
        self._worlds[key] = self._worlds.pop(key) if key in self._worlds else scenarios.load(source)
        if len(self._worlds) > MAX_KEPT_SCENARIOS:
            del self._worlds[next(iter(self._worlds))]
        return self._worlds[key]

    def report(self) -> str:
        """The last requests of all sandboxes, with the start of their bodies."""
        requests = self.thread.run(_last_requests)
        return "\n".join(line for request in requests for line in _report_lines(request)) or "(none)"


def _fingerprint(source: Source) -> str:
    if isinstance(source, str | os.PathLike):
        with suppress(OSError, ValueError):
            return f"{Path(source).absolute()} {Path(source).stat().st_mtime_ns}"
    return repr(source)


def _last_requests(instance: Instance) -> list[LoggedRequest]:
    sandboxes = instance.all_sandboxes()
    requests = [request for sandbox in sandboxes for request in sandbox.log.find(limit=REPORTED_REQUESTS)]
    return sorted(requests, key=lambda request: request.id)[-REPORTED_REQUESTS:]


def _report_lines(request: LoggedRequest) -> list[str]:
    bodies = {"sent": request.body, "got": request.response}
    return [request_line(request)] + [
        f"    {label:4} {printable(msgspec.json.encode(body).decode(), MAX_REPORTED_BODY_LENGTH)}"
        for label, body in bodies.items()
        if body is not None
    ]
