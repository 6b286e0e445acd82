"""Reads the collection of file links that a client sends."""

from typing import Any

from mockop.api.kit.call import Call
from mockop.api.kit.parsing import as_href, as_object, as_text, as_time, links_in, read_changes
from mockop.api.kit.reply import Json
from mockop.domain import storages
from mockop.domain.attributes import Attribute, Format
from mockop.domain.errors import ApiError, format_error, internal_error, violation
from mockop.domain.file_links.writing import Wish
from mockop.domain.identifiers import UNKNOWN
from mockop.domain.texts import Text
from mockop.model.records.files import FileLink

ELEMENTS = "_embedded/elements"
MAX_ELEMENTS = 20
STORAGE = Attribute("storage", "Storage", Format.LINK, targets=("storages",))
# What the error calls a JSON value of the wrong type.
TYPE_NAMES = {dict: "Hash", str: "String", int: "Integer", float: "Float", bool: "TrueClass"}


def read_wishes(call: Call) -> list[Wish]:
    if call.json is None:
        return []
    if not isinstance(call.json, dict):
        raise internal_error("OpenProject fails when the body is no object.")
    return [_read_wish(call, as_object(element)) for element in _elements(call.body)]


def _elements(body: Json) -> list[Any]:
    elements = as_object(body.get("_embedded")).get("elements")
    if not elements:
        message = Text("Missing property '{name}'.", name=ELEMENTS)
        raise ApiError(422, "PropertyMissingError", message, attribute=ELEMENTS)
    if not isinstance(elements, list):
        raise format_error(ELEMENTS, "Array", TYPE_NAMES[type(elements)])
    if len(elements) > MAX_ELEMENTS:
        template = "Too many elements created at once. Expected {limit} at most, got {count}."
        raise violation(ELEMENTS, Text(template, limit=MAX_ELEMENTS, count=len(elements)))
    return elements


def _read_wish(call: Call, element: Json) -> Wish:
    origin = as_object(element.get("originData"))
    storage_id = read_changes(element, [STORAGE]).get(STORAGE)
    host = as_href(links_in(element).get("storageUrl"))
    if host and storage_id is None:
        storage = storages.with_host(call.world, host)
        storage_id = storage and storage.id
    link = FileLink(
        id=UNKNOWN,
        name=as_text(origin.get("name")) or "",
        storage=storage_id or UNKNOWN,
        creator=call.actor.id,
        origin_id=as_text(origin.get("id")) or "",
        mime_type=as_text(origin.get("mimeType")),
        size=_size(origin.get("size")),
        created_by=as_text(origin.get("createdByName")),
        modified_by=as_text(origin.get("lastModifiedByName")),
        origin_created_at=as_time("originData.createdAt", origin.get("createdAt")),
        origin_modified_at=as_time("originData.lastModifiedAt", origin.get("lastModifiedAt")),
        created_at=call.actor.now,
        updated_at=call.actor.now,
    )
    return Wish(link, names_host=bool(host))


def _size(value: Any) -> int | None:
    """OpenProject neither checks nor shows it."""
    return value if type(value) is int and 0 <= value < 2**63 else None
