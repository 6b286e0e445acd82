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
        case Format.DATE_TIME:
            return iso.format_time(value)
        case Format.HOURS:
            return iso.format_hours(value)
        case Format.DAYS:
            return iso.format_hours(24 * value)
        case _:
            return value


def embed_linked(call: Call, record: Record, attributes: Iterable[Attribute]) -> Json:
    """What the record's single links lead to, by attribute name. OpenProject embeds no custom option."""
    single = [each for each in attributes if each.format is Format.LINK and not each.many]
    linked = {each.name: linked_record(call.world, each, each.of(record)) for each in single}
    return call.embed(**{name: each for name, each in linked.items() if not isinstance(each, CustomOption)})


def linked_record(world: World, attribute: Attribute, id: int | None) -> Record | None:
    tables = (world.tables[kind] for kind in attribute.targets if kind in world.tables)
    return next(filter(None, (table.get(id) for table in tables)), None)


def _show_link(world: World, attribute: Attribute, value: Any) -> Any:
    if attribute.many:
        return [link_to(linked_record(world, attribute, id)) for id in value or ()]
    if value is None and attribute.is_custom:
        return {"href": None, "title": None}
    return link_to(linked_record(world, attribute, value))
