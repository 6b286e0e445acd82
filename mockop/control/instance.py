"""All that one server holds: its scenario, the main sandbox and the named ones."""

from collections import OrderedDict, deque
from collections.abc import Callable
from itertools import count

from mockop.control.errors import UnknownError, require_name
from mockop.control.log.exchanges import Exchange
from mockop.control.sandbox import Overrides, Sandbox
from mockop.control.traffic.answers import AnswerCache
from mockop.model.world import World

MAX_SANDBOXES = 500
MAX_CRASHES = 20


class Instance:
    def __init__(self, scenario: World, overrides: Overrides, control_token: str | None = None) -> None:
        self.control_token = control_token
        # Each is told of every request outside the control API.
        self.observers: list[Callable[[Exchange], None]] = []
        self.request_ids = count(1)
        self.answers = AnswerCache()
        self.start_over(scenario, overrides)

    def start_over(self, scenario: World, overrides: Overrides) -> None:
        """Become as a new server: unlike a reset, this also forgets sandboxes and snapshots."""
        self.main = Sandbox(None, scenario, overrides)
        self.sandboxes: OrderedDict[str, Sandbox] = OrderedDict()
        self.crashes: deque[Exception] = deque(maxlen=MAX_CRASHES)

    def sandbox(self, name: str | None) -> Sandbox:
        """A named one is made on first use. One too many pushes out the one that was unused longest."""
        if name is None:
            return self.main
        if name not in self.sandboxes:
            require_name(name, of="sandbox")
            self.sandboxes[name] = Sandbox(name, self.main.scenario, self.main.overrides)
            if len(self.sandboxes) > MAX_SANDBOXES:
                self.sandboxes.popitem(last=False)
        self.sandboxes.move_to_end(name)
        return self.sandboxes[name]

    def existing_or_main(self, name: str | None) -> Sandbox:
        """Unlike `sandbox`, this makes none and does not count as a use."""
        return self.sandboxes.get(name or "", self.main)

    def all_sandboxes(self) -> list[Sandbox]:
        return [self.main, *self.sandboxes.values()]

    def record(self, sandbox: Sandbox, exchange: Exchange) -> None:
        sandbox.log.add(exchange)
        for observe in self.observers:
            observe(exchange)

    def delete_sandbox(self, name: str) -> None:
        if self.sandboxes.pop(name, None) is None:
            raise UnknownError(f"there is no sandbox {name!r}")
