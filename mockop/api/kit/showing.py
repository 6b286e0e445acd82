"""Writes attributes as the API shows them."""

from collections.abc import Iterable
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

VERBATIM = (Format.STRING, Format.BOOLEAN, Format.DATE)

# Most of a work package's answer is records of these kinds, and how they look seldom changes.
STEADY = {"projects", "types", "statuses", "priorities", "users", "groups", "categories", "versions"}


def show(call: Call, record: Record, attributes: Iterable[Attribute], links: Json | None = None) -> Json:
    """The record's properties, with `links` and its own links under `_links`."""
    json: Json = {}
    all_links = dict(links or {})
    for attribute in attributes:
        value = attribute.of(record)
        if attribute.format in VERBATIM:
            json[attribute.name] = value
        elif attribute.format is Format.LINK:
            all_links[attribute.name] = _show_link(call.world, attribute, value)
        else:
            json[attribute.name] = show_value(call, attribute, value, record)
    json["_links"] = all_links
    return json


def show_value(call: Call, attribute: Attribute, value: Any, context: Record | None = None) -> Any:
    match attribute.format:
        case Format.MARKDOWN:
            return call.markdown(value or "", context)
        case Format.PLAIN:
            return call.plain(value or "", context)
        case Format.LINK:
            return _show_link(call.world, attribute, value)
        case _ if value is None:
            return None
        case Format.INTEGER | Format.FLOAT if isinstance(value, str):
            # Only a form shows what validation refuses.
            return 0
        case Format.DATE_TIME:
            return iso.format_time(value)
        case Format.HOURS:
            return iso.format_hours(value)
        case Format.DAYS:
            return iso.format_hours(24 * value)
        case _:
            return value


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
