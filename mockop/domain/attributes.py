"""An attribute is declared once. Parsing, showing, schemas, forms and validation all read that."""

from collections.abc import Callable, Iterable, Mapping
from enum import IntEnum, auto
from functools import cached_property
from operator import attrgetter
from typing import Any, Self

import msgspec

from mockop.domain.texts import translate
from mockop.model.record import Record
from mockop.model.table import R


class Format(IntEnum):
    STRING = auto()
    INTEGER = auto()
    FLOAT = auto()
    BOOLEAN = auto()
    DATE = auto()
    DATE_TIME = auto()
    HOURS = auto()
    DAYS = auto()
    MARKDOWN = auto()
    PLAIN = auto()
    LINK = auto()


class Attribute(msgspec.Struct, frozen=True, cache_hash=True, dict=True):
    name: str
    label: str
    format: Format = Format.STRING
    # The record's field. A custom field has its id here.
    field: str | int = ""
    # The tables that a link may point into.
    targets: tuple[str, ...] = ()
    many: bool = False
    required: bool = False
    has_default: bool = False
    writable: bool = True
    min_length: int | None = None
    max_length: int | None = None
    is_url: bool = False
    # What a schema calls the type, where the format does not settle it.
    schema_type: str | None = None

    @property
    def is_custom(self) -> bool:
        return isinstance(self.field, int)

    def label_in(self, language: str) -> str:
        """A custom field's label is a stored name, and those are never translated."""
        return self.label if self.is_custom else translate(self.label, language)

    def replace(self, **changes: Any) -> Self:
        return msgspec.structs.replace(self, **changes)

    @cached_property
    def of(self) -> Callable[[Any], Any]:
        """Gives a record's value."""
        field = self.field
        if isinstance(field, int):
            return lambda record: record.custom_fields.get(field)
        return attrgetter(field or self.name)


# What a request sends, by attribute. A link is the id of its target, which need not exist.
Changes = dict[Attribute, Any]

ID = Attribute("id", "ID", Format.INTEGER, required=True, writable=False)
CREATED_AT = Attribute(
    "createdAt", "Created on", Format.DATE_TIME, "created_at", required=True, writable=False
)
UPDATED_AT = Attribute(
    "updatedAt", "Updated on", Format.DATE_TIME, "updated_at", required=True, writable=False
)
PROJECT = Attribute("project", "Project", Format.LINK, targets=("projects",))

# The targets of a link to a user or group, in the order in which an error lists them.
PRINCIPAL_TARGETS = ("groups", "users", "placeholder_users")


def as_ids(value: Any) -> tuple[int, ...]:
    """The value of a link, whether it holds one id, several or none."""
    if isinstance(value, tuple):
        return value
    return () if value is None else (value,)


def apply(record: R, changes: Mapping[Attribute, Any]) -> R:
    """The record with the writable attributes changed. Nothing is checked or saved."""
    fields: dict[str, Any] = {}
    custom: dict[int, Any] = {}
    for attribute, value in changes.items():
        if isinstance(attribute.field, int):
            custom[attribute.field] = _custom_value(attribute, attribute.of(record), value)
        elif attribute.writable:
            fields[attribute.field or attribute.name] = value
    if custom:
        merged = getattr(record, "custom_fields", {}) | custom
        fields["custom_fields"] = {id: value for id, value in merged.items() if value not in (None, ())}
    return record.replace(**fields)


def _custom_value(attribute: Attribute, held: Any, sent: Any) -> Any:
    if attribute.many:
        # The values that are kept stay in front.
        wanted = dict.fromkeys(sent or ())
        return tuple(dict.fromkeys(id for id in held or () if id in wanted) | wanted)
    return (sent or None) if attribute.format is Format.MARKDOWN else sent


def differing(record: Record, changes: Mapping[Attribute, Any]) -> list[Attribute]:
    """The attributes that are sent with another value than the record has."""
    return [attribute for attribute, value in changes.items() if value != attribute.of(record)]


def changed(before: Record, after: Record, attributes: Iterable[Attribute]) -> list[Attribute]:
    return [attribute for attribute in attributes if attribute.of(before) != attribute.of(after)]
