"""One world with its log and snapshots, and the orders that both the routes and the Python handle give."""

from collections.abc import Mapping
from typing import Any

import msgspec

from mockop import scenario
from mockop.control.errors import FullError, UnknownError, require_name
from mockop.control.log import RequestLog
from mockop.model.records.access import Switch
from mockop.model.records.faults import Fault
from mockop.model.world import World

MAX_SNAPSHOTS = 100

Rule = Switch | Fault


class Overrides(msgspec.Struct, frozen=True):
    """What the server was started with. It outranks every scenario."""

    settings: Mapping[str, object] = {}
    more_origins: tuple[str, ...] = ()

    def applied_to(self, world: World) -> World:
        if not (self.settings or self.more_origins):
            return world
        settings = scenario.patch_settings(world, self.settings)
        origins = tuple(dict.fromkeys(settings.cors_origins + self.more_origins))
        world = world.fork()
        world.configure(settings.replace(cors_origins=origins))
        return world


class Sandbox:
    """The main one has no name."""

    def __init__(self, name: str | None, loaded: World, overrides: Overrides) -> None:
        self.name = name
        self.overrides = overrides
        self.snapshots: dict[str, World] = {}
        self.load(loaded)

    def load(self, loaded: World) -> None:
        self.scenario = self.overrides.applied_to(loaded)
        self.reset()

    def reset(self) -> None:
        self.log = RequestLog()
        self.world = _resumed(self.scenario)

    def configure(self, settings: Mapping[str, object]) -> None:
        self.world.configure(scenario.patch_settings(self.world, settings))

    def rules(self, of: type[Rule]) -> list[dict[str, Any]]:
        return [self._show(rule) for rule in self.world.tables[of.kind]]

    def add_rule(self, of: type[Rule], fields: Mapping[str, object]) -> dict[str, Any]:
        rule: Rule = scenario.read_record(self.world, of, fields)
        return self._show(self.world.put(rule))

    def remove_rule(self, of: type[Rule], id: int) -> None:
        rule = self.world.tables[of.kind].get(id)
        if rule is None:
            raise UnknownError(f"there is no {of.__name__.lower()} {id}")
        self.world.remove(rule)

    def clear_rules(self, of: type[Rule]) -> None:
        for rule in self.world.tables[of.kind]:
            self.world.remove(rule)

    def _show(self, rule: Rule) -> dict[str, Any]:
        return {"id": rule.id} | scenario.dump_record(self.world, rule)

    def save_snapshot(self, name: str) -> None:
        require_name(name, of="snapshot")
        if name not in self.snapshots and len(self.snapshots) >= MAX_SNAPSHOTS:
            raise FullError(f"there are {MAX_SNAPSHOTS} snapshots already: delete one first")
        self.snapshots[name] = self.world.fork()
        self.snapshots[name].clock = self.world.clock.from_now()

    def snapshot(self, name: str) -> World:
        """A new copy of it."""
        if name not in self.snapshots:
            raise UnknownError(f"there is no snapshot {name!r}")
        return _resumed(self.snapshots[name])

    def restore_snapshot(self, name: str) -> None:
        self.world = self.snapshot(name)

    def delete_snapshot(self, name: str) -> None:
        self.snapshot(name)
        del self.snapshots[name]


def _resumed(saved: World) -> World:
    world = saved.fork()
    world.clock = saved.clock.restarted()
    return world
