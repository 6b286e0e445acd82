"""Which fields refer to which tables, as the records' types say."""

from functools import cache
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

from mockop.model.fields import OWNER, Ref
from mockop.model.record import Record


class Reference(NamedTuple):
    field: str
    targets: tuple[str, ...]
    many: bool
    # The record cannot outlive the target.
    owned: bool


@cache
def references_of(record_type: type[Record]) -> tuple[Reference, ...]:
    found = []
    for field, hint in get_type_hints(record_type, include_extras=True).items():
        parts = _parts(hint)
        for ref in (part for part in parts if isinstance(part, Ref)):
            many = any(get_origin(part) is tuple for part in parts)
            optional = many or type(None) in parts
            found.append(Reference(field, ref.kinds, many, owned=OWNER in parts or not optional))
    return tuple(found)


def _parts(hint: Any) -> list[Any]:
    return [hint, *(part for argument in get_args(hint) for part in _parts(argument))]
