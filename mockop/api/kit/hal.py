"""Links."""

from collections.abc import Mapping, Sequence
from urllib.parse import quote_plus, urlencode

import msgspec

from mockop.api.kit.reply import Json
from mockop.api.kit.request import API_ROOT
from mockop.model.record import Record

UNDISCLOSED = "urn:openproject-org:api:v3:undisclosed"

# A record's path starts with the name of its table, but for these.
PATHS = {"time_entry_activities": "time_entries/activities"}

_ESCAPES = [quote_plus(bytes([byte])) for byte in range(256)]


def href(path: str) -> str:
    return API_ROOT + path


def kind_href(kind: str) -> str:
    return f"{API_ROOT}/{PATHS.get(kind, kind)}"


def href_of(record: Record) -> str:
    return f"{API_ROOT}/{PATHS.get(record.kind, record.kind)}/{record.id}"


def link(target: str | None, **properties: object) -> Json:
    return {"href": target, **properties}


def empty_link() -> Json:
    """Some links that lead nowhere have a null title too."""
    return {"href": None, "title": None}


def link_to(record: Record | None) -> Json:
    """With the record's name as its title, if it has one."""
    if record is None:
        return {"href": None}
    title = record.display_name
    return {"href": href_of(record)} if title is None else {"href": href_of(record), "title": title}


def with_query(path: str, parameters: Mapping[str, object]) -> str:
    """As OpenProject writes a query: sorted by name. A list repeats its name, and None is left out."""
    present = {name: parameters[name] for name in sorted(parameters) if parameters[name] is not None}
    return f"{path}?{urlencode(present, doseq=True)}" if present else path


def compact_json(value: object) -> str:
    return msgspec.json.encode(value).decode()


def filtered(path: str, *conditions: tuple[str, str, Sequence[object]]) -> str:
    """The address of a list with these filters, each as name, operator and values."""
    filters = [{name: {"operator": operator, "values": values}} for name, operator, values in conditions]
    return f"{path}?filters={_escaped(compact_json(filters))}"


def _escaped(text: str) -> str:
    """As `quote_plus`, which takes several times as long."""
    return text.encode().decode("latin-1").translate(_ESCAPES)
