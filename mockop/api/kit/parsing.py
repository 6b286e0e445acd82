"""Reads attributes from a body, as leniently as OpenProject does. The first malformed one is refused."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from datetime import date, datetime, timedelta
from typing import Any, TypeVar
from urllib.parse import unquote

from mockop.api.kit.hal import UNDISCLOSED, compact_json, kind_href
from mockop.api.kit.reply import Json
from mockop.domain import iso
from mockop.domain.attributes import Attribute, Changes, Format
from mockop.domain.errors import format_error, server_error, type_mismatch
from mockop.domain.identifiers import UNKNOWN, parse_id

T = TypeVar("T")

FALSE_VALUES = (False, "0", "f", "F", "false", "FALSE", "off", "OFF")
# What a parser gives for a value that OpenProject treats as if it had not been sent.
IGNORED = object()


def read_changes(body: Json, attributes: Iterable[Attribute]) -> Changes:
    """The attributes that the body names, read-only ones too. Links count outside `_links` too."""
    links = links_in(body)
    changes = {}
    for attribute in attributes:
        source = links if attribute.format is Format.LINK and attribute.name in links else body
        if attribute.name not in source:
            continue
        parse = _as_custom_value if attribute.is_custom else _as_format
        if (value := parse(attribute, source[attribute.name])) is not IGNORED:
            changes[attribute] = value
    return changes


def _as_custom_value(attribute: Attribute, value: Any) -> Any:
    match attribute.format:
        case Format.STRING if attribute.is_url:
            return _as_url(value)
        case Format.FLOAT:
            number = as_number(value)
            return float(number) if isinstance(number, int) else number
        case Format.DATE:
            return _as_custom_date(value)
        case Format.MARKDOWN if not isinstance(value, dict):
            return ""
        case Format.LINK if value is None:
            return None
        case Format.LINK if not isinstance(value, dict | list):
            return IGNORED
    return _as_format(attribute, value)


def _as_url(value: Any) -> str | None:
    """A bare host gets a scheme."""
    text = (as_text(value) or "").strip()
    is_bare = re.match(r"\w", text) and not re.match(r"[a-zA-Z][a-zA-Z0-9+.-]*:(?![0-9]+(/|$))", text)
    return f"http://{text}" if is_bare else text or None


def _as_custom_date(value: Any) -> date | None:
    text = (as_text(value) or "").strip()
    try:
        return datetime.fromisoformat(text).date() if text else None
    except ValueError as error:
        raise server_error("An internal error has occurred.invalid date") from error


def _as_format(attribute: Attribute, value: Any) -> Any:
    name = attribute.name
    match attribute.format:
        case Format.STRING:
            return as_text(value)
        case Format.INTEGER | Format.FLOAT:
            return as_number(value)
        case Format.BOOLEAN:
            return as_boolean(value)
        case Format.DATE:
            return _as_date(name, value)
        case Format.DATE_TIME:
            return as_time(name, value)
        case Format.HOURS | Format.DAYS:
            return _as_amount(attribute, value)
        case Format.MARKDOWN | Format.PLAIN:
            return (as_text(value.get("raw")) or "") if isinstance(value, dict) else IGNORED
        case Format.LINK:
            return _as_ids(attribute, value) if attribute.many else _as_id(attribute, value)


def as_object(value: Any) -> Json:
    return value if isinstance(value, dict) else {}


def as_list(value: Any) -> list[Any]:
    """A single value is a list of one."""
    if isinstance(value, list):
        return value
    return [] if value is None else [value]


def links_in(value: Any) -> Json:
    return as_object(as_object(value).get("_links"))


def sent_link(body: Json, name: str) -> Any:
    """From `_links`, or else from the top level."""
    return links_in(body).get(name, body.get(name))


def as_href(link: Any) -> str | None:
    return as_text(as_object(link).get("href"))


def as_text(value: Any) -> str | None:
    return value if value is None or isinstance(value, str) else compact_json(value)


def as_boolean(value: Any) -> bool | None:
    return None if value in (None, "") else value not in FALSE_VALUES


def as_number(value: Any) -> int | float | str | None:
    """What is no number stays text, for validation to refuse."""
    text = as_text(value)
    if not (text and text.strip()):
        return None
    for parse in (int, float):
        try:
            if math.isfinite(number := parse(text)):
                return number
        except (ValueError, OverflowError):
            continue
    return text


def _as_date(name: str, value: Any) -> date | None:
    return _parsed(name, value, iso.parse_date, "YYYY-MM-DD (ISO 8601 date only)")


def as_time(name: str, value: Any) -> datetime | None:
    expected = "YYYY-MM-DDThh:mm:ss[.lll][+hh:mm] (any compatible ISO 8601 datetime)"
    return _parsed(name, value, iso.parse_time, expected)


def _as_amount(attribute: Attribute, value: Any) -> float | None:
    span = _parsed(attribute.name, value, iso.parse_duration, "ISO 8601 duration")
    if span is None:
        return None
    return span.days if attribute.format is Format.DAYS else span / timedelta(hours=1)


def _parsed(name: str, value: Any, parse: Callable[[str], T], expected: str) -> T | None:
    text = as_text(value)
    try:
        return None if text is None else parse(text)
    except ValueError as error:
        raise format_error(name, expected, _as_quoted(value)) from error


def _as_quoted(value: Any) -> str:
    """As an error quotes what was sent: an object in Ruby's notation."""
    if not isinstance(value, dict):
        return as_text(value) or ""
    pairs = (f"{compact_json(key)} => {compact_json(each)}" for key, each in value.items())
    return "{" + ", ".join(pairs) + "}"


def _as_ids(attribute: Attribute, value: Any) -> tuple[int, ...]:
    ids = (_as_id(attribute, each) for each in as_list(value))
    return tuple(id for id in ids if isinstance(id, int))


def _as_id(attribute: Attribute, value: Any) -> Any:
    if not isinstance(value, dict) or value.get("href") == UNDISCLOSED:
        return IGNORED
    key = linked_key(attribute.name, value, attribute.targets)
    return None if key is None else parse_id(key) or UNKNOWN


def linked_key(name: str, link: Any, kinds: Sequence[str]) -> str | None:
    """The last segment of a link into one of these tables, whatever its origin. None for an empty link."""
    target = as_href(link)
    if not target:
        return None
    path, _, key = target.rpartition("/")
    if not (key and any(path.endswith(kind_href(kind)) for kind in kinds)):
        raise type_mismatch(name, "' or '".join(f"{kind_href(kind)}/:id" for kind in kinds), target)
    return unquote(key)
