"""Writes attributes as the API shows them."""

from collections.abc import Iterable
from typing import Any

from mockop.api.kit.call import Call
from mockop.api.kit.hal import link_to
from mockop.api.kit.reply import Json
from mockop.domain import iso
from mockop.domain.attributes import Attribute, Format
from mockop.model.record import Record
from mockop.model.records.custom_fields import CustomOption
from mockop.model.world import World


def show(call: Call, record: Record, attributes: Iterable[Attribute], links: Json | None = None) -> Json:
    """The record's properties, with `links` and its own links under `_links`."""
    json: Json = {}
    all_links = dict(links or {})
    for attribute in attributes:
        place = all_links if attribute.format is Format.LINK else json
        place[attribute.name] = show_value(call, attribute, attribute.of(record), record)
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


def embed_linked(call: Call, record: Record, attributes: Iterable[Attribute]) -> Json:
    """What the record's links lead to, by attribute name. OpenProject embeds no custom option."""
    embedded: Json = {}
    for attribute in attributes:
        if attribute.format is Format.LINK and CustomOption.kind not in attribute.targets:
            ids = (attribute.of(record) or ()) if attribute.many else [attribute.of(record)]
            if linked := call.represent_all(_linked_records(call.world, attribute, ids)):
                embedded[attribute.name] = linked if attribute.many else linked[0]
    return embedded


def _linked_records(world: World, attribute: Attribute, ids: Iterable[int | None]) -> list[Record]:
    return [record for id in ids if (record := linked_record(world, attribute, id))]


def linked_record(world: World, attribute: Attribute, id: int | None) -> Record | None:
    tables = (world.tables[kind] for kind in attribute.targets if kind in world.tables)
    return next(filter(None, (table.get(id) for table in tables)), None)


def _show_link(world: World, attribute: Attribute, value: Any) -> Any:
    if attribute.many:
        return [link_to(record) for record in _linked_records(world, attribute, value or ())]
    record = linked_record(world, attribute, value)
    return {"href": None, "title": None} if record is None and attribute.is_custom else link_to(record)
