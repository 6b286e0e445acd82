"""Writes attributes as the API shows them."""

from collections.abc import Callable, Iterable
from typing import Any

import msgspec

from mockop.api.kit.call import Call
from mockop.api.kit.hal import empty_link, link_to
from mockop.api.kit.remembering import remembered
from mockop.api.kit.reply import Json
from mockop.domain import iso
from mockop.domain.attributes import Attribute, Format
from mockop.model.record import Dated, Record
from mockop.model.records.custom_fields import CustomOption
from mockop.model.table import Table
from mockop.model.world import World

LINK = Format.LINK
FORMATTABLES = {Format.MARKDOWN: Call.markdown, Format.PLAIN: Call.plain}
# A value of any other format is shown as it is.
WRITERS: dict[Format, Callable[[Any], Any]] = {
    Format.DATE_TIME: iso.format_time,
    Format.HOURS: iso.format_hours,
    Format.DAYS: lambda days: iso.format_hours(24 * days),
    # Only a form shows text in a number, which validation refuses.
    **dict.fromkeys([Format.INTEGER, Format.FLOAT], lambda number: 0 if isinstance(number, str) else number),
}

# Most of a work package's answer is records of these kinds, and how they look seldom changes.
STEADY = {"projects", "types", "statuses", "priorities", "users", "groups", "categories", "versions"}


def show(call: Call, record: Record, attributes: Iterable[Attribute], links: Json | None = None) -> Json:
    """The record's properties, with `links` and its own links under `_links`."""
    json: Json = {}
    all_links = dict(links or {})
    for attribute in attributes:
        place = all_links if attribute.format is LINK else json
        place[attribute.name] = show_value(call, attribute, attribute.of(record), record)
    json["_links"] = all_links
    return json


def show_value(call: Call, attribute: Attribute, value: Any, context: Record | None = None) -> Any:
    format = attribute.format
    if format is LINK:
        return _show_link(call.world, attribute, value)
    if format in FORMATTABLES:
        return FORMATTABLES[format](call, value or "", context)
    return WRITERS[format](value) if value is not None and format in WRITERS else value


def show_times(record: Dated) -> Json:
    return {"createdAt": iso.format_time(record.created_at), "updatedAt": iso.format_time(record.updated_at)}


def embed_linked(call: Call, record: Record, attributes: Iterable[Attribute]) -> Json:
    """What the record's links lead to, by attribute name. OpenProject embeds no custom option."""
    embedded: Json = {}
    for attribute in attributes:
        value = attribute.targets and CustomOption.kind not in attribute.targets and attribute.of(record)
        if not value:
            continue
        if not attribute.many:
            if target := linked_record(call.world, attribute, value):
                embedded[attribute.name] = _embedded(call, target)
        elif targets := _linked_records(call.world, attribute, value):
            embedded[attribute.name] = [_embedded(call, target) for target in targets]
    return embedded


def _embedded(call: Call, record: Record) -> Json | msgspec.Raw:
    return remembered(call, record, _as_text) if record.kind in STEADY else call.represent(record)


def _as_text(call: Call, record: Record) -> msgspec.Raw:
    return msgspec.Raw(msgspec.json.encode(call.represent(record)))


def _linked_records(world: World, attribute: Attribute, ids: Iterable[int | None]) -> list[Record]:
    return [record for id in ids if (record := linked_record(world, attribute, id))]


def linked_record(world: World, attribute: Attribute, id: int | None) -> Record | None:
    for kind in attribute.targets:
        table: Table[Record] | None = world.tables.get(kind)
        if table is not None and (record := table.get(id)):
            return record
    return None


def _show_link(world: World, attribute: Attribute, value: Any) -> Any:
    if attribute.many:
        return [link_to(record) for record in _linked_records(world, attribute, value or ())]
    if record := value and linked_record(world, attribute, value):
        return link_to(record)
    return empty_link() if attribute.is_custom else {"href": None}
