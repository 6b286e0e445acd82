"""From a world to the scenario that loads as that world again."""

from collections import Counter
from collections.abc import Hashable, Iterable
from typing import Any

import msgspec

from mockop.model.record import Record
from mockop.model.store import SHARED_SEQUENCES
from mockop.model.world import World
from mockop.scenario import collector
from mockop.scenario.format import header
from mockop.scenario.format.defaults import Draft, Facts
from mockop.scenario.format.kinds import KINDS, Kind, Nest
from mockop.scenario.live import context_of
from mockop.scenario.shapes.base import Values
from mockop.scenario.shapes.structs import write_keys
from mockop.scenario.text.sources import VERSION

# Left out, these would be worked out from records other than those that defaults see.
ALWAYS_WRITTEN = {"projects": ("identifier", "name", "types"), "oauth_applications": ("name",)}


@collector.paused()
def dump(world: World) -> dict[str, Any]:
    """The world as JSON-safe data, with no need of any other file."""
    return Dumper(world).scenario()


def dump_record(world: World, record: Record) -> dict[str, Any]:
    return Dumper(world).fields(record, number=0)


def dump_settings(world: World) -> dict[str, Any]:
    """All settings. Unlike in a dump, a size is a plain number of bytes."""
    settings = msgspec.structs.asdict(world.settings)
    written: Values = header.SETTINGS.write(settings, context_of(world))
    return written | {"attachment_max_size": world.settings.attachment_max_size}


class Dumper:
    def __init__(self, world: World) -> None:
        self.world = world
        self.context = context_of(world)
        self.facts = Facts(world, self.context.names, world.builtin_user("anonymous").created_at)
        self._written: dict[str, set[int]] = {kind: set() for kind in KINDS}

    def scenario(self) -> Values:
        world = self.world
        for activity in sorted(world.activities, key=lambda activity: activity.version):
            self.facts.last_activity[activity.work_package] = activity.created_at
        values = {
            "version": VERSION,
            "extends": [],
            "created_at": self.facts.created_at,
            "settings": msgspec.structs.asdict(world.settings),
        }
        if world.clock.start:
            values["clock"] = world.clock
        data = write_keys(values, header.KEYS, self.context)

        # What can be nested comes last, when it is known which records found no owner.
        nested = {nest.kind for kind in KINDS.values() for nest in kind.nests.values()}
        tables = {name: self._list(self._unwritten(name)) for name in sorted(KINDS, key=nested.__contains__)}
        data |= {name: tables[name] for name in KINDS if tables[name]}
        if last_ids := self._ids_of_the_gone():
            data["last_ids"] = last_ids
        return data

    def _unwritten(self, kind: str) -> list[Record]:
        return [record for record in self.world.tables[kind] if record.id not in self._written[kind]]

    def _ids_of_the_gone(self) -> dict[str, int]:
        highest: Counter[str] = Counter()
        for kind, ids in self._written.items():
            sequence = SHARED_SEQUENCES.get(kind, kind)
            highest[sequence] = max(highest[sequence], max(ids, default=0))
        return {kind: id for kind, id in sorted(self.world.last_ids.items()) if id > highest[kind]}

    def _list(self, records: Iterable[Record], link: str | None = None) -> list[Values]:
        counts: Counter[Hashable] = Counter()
        entries = []
        for record in records:
            kind = KINDS[record.kind]
            scope = getattr(record, kind.scope) if kind.scope else None
            counts[scope] += 1
            self._written[kind.name].add(record.id)
            entries.append(self.fields(record, counts[scope], link) | self._nested(kind, record))
        return entries

    def _nested(self, kind: Kind, owner: Record) -> Values:
        lists: Values = {}
        for key, nest in kind.nests.items():
            if key == "history":
                lists |= self._history(owner, nest)
            elif key not in ("comments", "global_roles"):
                target = owner.address if nest.link == "container" else owner.id
                lists[key] = self._list(self.world.tables[nest.kind].where(nest.link, target), nest.link)
        # A query that says nothing of its views gets one.
        return {key: entries for key, entries in lists.items() if entries or key == "views"}

    def _history(self, work_package: Record, nest: Nest) -> dict[str, list[Values]]:
        """The comments at the end are listed as such."""
        activities = self.world.activities.where(nest.link, work_package.id)
        entries = self._list(sorted(activities, key=lambda activity: activity.version), nest.link)
        split = len(entries)
        while split > 1 and "text" in entries[split - 1]:
            split -= 1
        return {"history": entries[:split], "comments": entries[split:]}

    def fields(self, record: Record, number: int, link: str | None = None) -> Values:
        kind = KINDS[record.kind]
        values = self._beyond_defaults(kind, record, number)
        values.pop(link or "", None)
        kind.shorthand.contract(values, record, self.world)
        self.context.kind = kind.name
        return write_keys(values, kind.keys, self.context)

    def _beyond_defaults(self, kind: Kind, record: Record, number: int) -> Values:
        """The values that loading would not come up with by itself."""
        actual = msgspec.structs.asdict(record)
        always = ALWAYS_WRITTEN.get(kind.name, ())
        given = {
            field: actual[field]
            for field, _, default in kind.fields.values()
            if field in always or (field not in kind.defaults and actual[field] != default)
        }
        # A default may look at a later field if that is given, so each new given value calls for a new round.
        while differing := self._differing(kind, Draft(given, self.facts, number), actual):
            given |= differing
        return given

    def _differing(self, kind: Kind, draft: Draft, actual: Values) -> Values:
        differing = {}
        for field, default in kind.defaults.items():
            if field not in draft:
                try:
                    if default(draft) != actual[field]:
                        differing[field] = actual[field]
                except LookupError:
                    differing[field] = actual[field]
                draft[field] = actual[field]
        return differing
