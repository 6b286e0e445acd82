"""Single values in a scenario's spelling, read against a world that is running."""

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from mockop.model.record import Record
from mockop.model.settings import Settings
from mockop.model.world import World
from mockop.scenario.format import header
from mockop.scenario.format.defaults import Facts
from mockop.scenario.format.kinds import KINDS, Kind, noun_of
from mockop.scenario.loading.building import build, read_row
from mockop.scenario.loading.record_checks import check_record
from mockop.scenario.loading.rows import Row
from mockop.scenario.problems import Place, Problems, quote, refusal
from mockop.scenario.shapes.base import Context, Shape
from mockop.scenario.shapes.containers import ListOf, Optional
from mockop.scenario.shapes.names import Label, Names
from mockop.scenario.text import syntax
from mockop.scenario.text.nodes import Entry, Items, Node, from_python
from mockop.scenario.text.sources import Sources

R = TypeVar("R", bound=Record)


def context_of(world: World) -> Context:
    names = Names(lambda kind: [_label(KINDS[kind], record) for record in world.tables[kind]], noun_of)
    return Context(world, names, world.clock.now())


def _label(kind: Kind, record: Record) -> Label:
    key, scope = (getattr(record, field) if field else None for field in (kind.key, kind.scope))
    aliases = (getattr(record, field) for field in kind.aliases)
    return Label(record.id, key, tuple(filter(None, aliases)), scope)


def patch_settings(world: World, changes: Mapping[str, Any]) -> Settings:
    """The world's settings with these changes. A value may be text as typed on a command line."""
    entry = _entry(changes)
    for name, key in header.SETTINGS.keys.items():
        if isinstance(entry.get(name), str):
            entry[name] = _from_command_line(entry[name], key.shape)
    return world.settings.replace(**header.SETTINGS.read(entry, context_of(world)))


def _from_command_line(text: str, shape: Shape) -> Node:
    if isinstance(shape, Optional) and text in syntax.NULLS:
        return None
    if not isinstance(shape, ListOf):
        return text
    inside = text.strip()[1:-1] if text.strip().startswith("[") and text.strip().endswith("]") else text
    items = Items(Place())
    for item in filter(None, map(str.strip, inside.split(","))):
        items.put(item.strip("\"'"), Place())
    return items


def read_record(world: World, record_type: type[R], data: Mapping[str, Any]) -> R:
    """One checked record with the next id. It is not stored."""
    row, problems = Row(KINDS[record_type.kind], _entry(data)), Problems()
    row.id = world.next_id(record_type.kind)
    context = context_of(world)
    read_row(row, context, Sources(problems))
    problems += check_record(row)
    problems.refuse()
    return cast(R, build(row, Facts(world, context.names, context.now), row.id))


def _entry(data: object) -> Entry:
    entry = from_python(data, Place())
    if not isinstance(entry, Entry):
        raise refusal(Place(), f"expected a mapping, not {quote(entry)}")
    return entry
