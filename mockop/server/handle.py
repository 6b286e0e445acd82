"""The control API as Python methods."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Protocol, TypeVar

from mockop import scenario as scenarios
from mockop.control.errors import UnknownError
from mockop.control.instance import Instance
from mockop.control.log.exchanges import LoggedRequest
from mockop.control.sandbox import Rule, Sandbox
from mockop.model.records.access import Switch
from mockop.model.records.faults import Fault
from mockop.model.world import World
from mockop.scenario import Source
from mockop.server.clock_handle import ClockHandle

T = TypeVar("T")

# A login, a name or an identifier, or else an id.
Key = str | int
Permissions = str | Iterable[str]


class Runner(Protocol):
    """Does the work between two requests, where the server runs, and returns its result."""

    def __call__(self, work: Callable[[Instance], T]) -> T: ...


class Handle:
    """Controls a running server, or one sandbox of it. A wrong argument raises ValueError."""

    def __init__(self, url: str, run: Runner, sandbox_name: str | None = None) -> None:
        self.url = url
        self.api_url = f"{url}/api/v3"
        self.clock = ClockHandle(self._in_world)
        self._run = run
        self._sandbox_name = sandbox_name

    def __repr__(self) -> str:
        return f"<mockop at {self.url}{f', sandbox {self._sandbox_name}' if self._sandbox_name else ''}>"

    def _in_sandbox(self, work: Callable[[Sandbox], T]) -> T:
        return self._run(lambda instance: work(instance.sandbox(self._sandbox_name)))

    def _in_world(self, work: Callable[[World], T]) -> T:
        return self._in_sandbox(lambda sandbox: work(sandbox.world))

    def api_key(self, login: str = "admin") -> str:
        """The user's key. That of a sandbox's handle leads into the sandbox."""
        users = self._in_world(lambda world: list(world.users))
        keys = {user.login.casefold(): user.api_key for user in users if user.api_key}
        if (key := keys.get(login.casefold())) is None:
            raise UnknownError(f"no user {login!r} has an API key; these do: {', '.join(list(keys)[:20])}")
        return key if self._sandbox_name is None else f"{key}@{self._sandbox_name}"

    def auth(self, login: str = "admin") -> tuple[str, str]:
        """The name and password for Basic authentication, as requests and httpx take them."""
        return "apikey", self.api_key(login)

    def reset(self) -> None:
        """Undo every change since the scenario was loaded, and empty the log. Snapshots stay."""
        self._in_sandbox(Sandbox.reset)

    def load(self, scenario: Source) -> None:
        """Serve another scenario: a bundled name, a path, a dict, or YAML of several lines."""
        self._in_sandbox(lambda sandbox: sandbox.load(scenarios.load(scenario)))

    def state(self) -> dict[str, Any]:
        """The current state as a scenario, which `load` takes back."""
        return self._in_world(scenarios.dump)

    def settings(self) -> dict[str, Any]:
        return self._in_world(scenarios.dump_settings)

    def configure(self, settings: Mapping[str, object] | None = None, /, **more: object) -> None:
        """Change settings until the next reset."""
        self._in_sandbox(lambda sandbox: sandbox.configure({**(settings or {}), **more}))

    def grant(
        self,
        *permissions: Permissions,
        user: Key | None = None,
        role: Key | None = None,
        project: Key | None = None,
    ) -> int:
        """Add a switch, and return its id. Without a user and a role, it is for everyone."""
        return self._add(Switch, grant=_flat(permissions), user=user, role=role, project=project)

    def deny(
        self,
        *permissions: Permissions,
        user: Key | None = None,
        role: Key | None = None,
        project: Key | None = None,
    ) -> int:
        """The opposite of `grant`. A denial for a user or for everyone holds for admins too."""
        return self._add(Switch, deny=_flat(permissions), user=user, role=role, project=project)

    def permissions(self) -> list[dict[str, Any]]:
        """The switches, oldest first."""
        return self._in_sandbox(lambda sandbox: sandbox.rules(Switch))

    def clear_permissions(self, id: int | None = None) -> None:
        """Remove all switches, or the one with this id."""
        self._clear(Switch, id)

    def fail(
        self,
        method: str | None = None,
        path: str = "*",
        status: int | None = None,
        *,
        user: Key | None = None,
        message: str | None = None,
        retry_after: int | None = None,
        delay: float = 0,
        drop: bool = False,
        after: bool = False,
        times: int | None = None,
        rate: float = 1,
        seed: int = 0,
    ) -> int:
        """Add a fault, and return its id. With no other effect, matching requests get a 503."""
        which = {"method": method, "path": path, "user": user, "times": times, "rate": rate, "seed": seed}
        answer = {"status": status, "message": message, "retry_after": retry_after}
        return self._add(Fault, **which, **answer, delay=delay, drop=drop, after=after)

    def faults(self) -> list[dict[str, Any]]:
        """The faults that can still strike, oldest first."""
        return self._in_sandbox(lambda sandbox: sandbox.rules(Fault))

    def clear_faults(self, id: int | None = None) -> None:
        """Remove all faults, or the one with this id."""
        self._clear(Fault, id)

    def _add(self, of: type[Rule], **fields: object) -> int:
        given = {name: value for name, value in fields.items() if value is not None}
        return int(self._in_sandbox(lambda sandbox: sandbox.add_rule(of, given))["id"])

    def _clear(self, of: type[Rule], id: int | None) -> None:
        self._in_sandbox(
            lambda sandbox: sandbox.clear_rules(of) if id is None else sandbox.remove_rule(of, id)
        )

    def requests(
        self,
        method: str | None = None,
        path: str | None = None,
        *,
        status: int | None = None,
        user: str | None = None,
    ) -> list[LoggedRequest]:
        """The logged requests that pass every filter, oldest first. In a path, `*` is any text."""
        return self._in_sandbox(lambda sandbox: sandbox.log.find(method, path, status, user))

    def clear_requests(self) -> None:
        self._in_sandbox(lambda sandbox: sandbox.log.clear())

    def snapshot(self, name: str = "default") -> str:
        """Keep the data, settings, switches, clock and faults under a name, and return that."""
        self._in_sandbox(lambda sandbox: sandbox.save_snapshot(name))
        return name

    def restore(self, name: str = "default") -> None:
        self._in_sandbox(lambda sandbox: sandbox.restore_snapshot(name))

    def snapshots(self) -> list[str]:
        return self._in_sandbox(lambda sandbox: list(sandbox.snapshots))

    def delete_snapshot(self, name: str = "default") -> None:
        self._in_sandbox(lambda sandbox: sandbox.delete_snapshot(name))

    def sandbox(self, name: str) -> "Handle":
        """The handle of a separate copy of the scenario on the same server."""
        self._run(lambda instance: instance.sandbox(name))
        return Handle(self.url, self._run, name)

    def sandboxes(self) -> list[str]:
        return self._run(lambda instance: list(instance.sandboxes))

    def delete_sandbox(self, name: str) -> None:
        self._run(lambda instance: instance.delete_sandbox(name))


def _flat(permissions: Iterable[Permissions]) -> list[object]:
    names: list[object] = []
    for each in permissions:
        names += each if isinstance(each, Iterable) and not isinstance(each, str) else [each]
    return names
