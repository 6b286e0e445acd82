"""What all records share."""

from datetime import datetime
from typing import Any, ClassVar, Self

import msgspec


class Value(msgspec.Struct, frozen=True, kw_only=True):
    """Immutable data. Worlds share their values, so not even a mapping inside one is ever changed."""

    def replace(self, **changes: Any) -> Self:
        return msgspec.structs.replace(self, **changes)


class Address(msgspec.Struct, frozen=True):
    """Names a record of any kind."""

    kind: str
    id: int


class Record(Value, frozen=True, kw_only=True):
    """A row of the table named `kind`."""

    kind: ClassVar[str]

    id: int

    @property
    def address(self) -> Address:
        return Address(self.kind, self.id)

    @property
    def display_name(self) -> str | None:
        """What a link to this record has as its title."""
        return None


class Named(Record, frozen=True, kw_only=True):
    name: str

    @property
    def display_name(self) -> str:
        return self.name


class Dated(Record, frozen=True, kw_only=True):
    created_at: datetime
    updated_at: datetime


class NamedAndDated(Dated, frozen=True, kw_only=True):
    name: str

    @property
    def display_name(self) -> str:
        return self.name
