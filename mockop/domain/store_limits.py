"""What no record may hold: what OpenProject's database refuses, and more than a world has room for."""

from collections.abc import Iterable, Sequence

import msgspec

from mockop.domain.errors import ApiError, internal_error
from mockop.model.record import Record
from mockop.model.store import Change
from mockop.model.world import World

INTEGERS = range(-(2**31), 2**31)
# The `integer` columns that no validation bounds.
INTEGER_FIELDS = {
    "grids": ("rows", "columns"),
    "widgets": ("start_row", "end_row", "start_column", "end_column"),
    "work_packages": ("position",),
}


def admit(world: World, changes: Sequence[Change], *, is_deletion: bool) -> None:
    """A deletion always has room, though history may grow by it."""
    old = _contents(change.before for change in changes)
    new = _contents(change.after for change in changes)
    # What a scenario has put there stays writable.
    if _with_nul(new) - _with_nul(old):
        raise null_byte()
    for change in changes:
        _check_integers(change.after)

    growth = sum(map(_size, new)) - sum(map(_size, old))
    if growth > 0 and not is_deletion and world.growth + growth > world.settings.max_stored_size:
        raise _full(world)
    world.growth += growth


def null_byte() -> ApiError:
    return internal_error("PostgreSQL takes no text with a null byte.")


def _check_integers(record: Record | None) -> None:
    for field in INTEGER_FIELDS.get(record.kind, ()) if record else ():
        if int(getattr(record, field) or 0) not in INTEGERS:
            raise internal_error("PostgreSQL takes no integer of this size.")


def _full(world: World) -> ApiError:
    message = (
        f"mockop stores no more than {world.settings.max_stored_size} bytes of text and files beyond its "
        "scenario. Delete something, reset it, or raise the setting max_stored_size."
    )
    return ApiError(507, "InternalServerError", message)


def _contents(records: Iterable[Record | None]) -> list[str | bytes]:
    """All the texts and files in these records."""
    contents: list[str | bytes] = []
    values: list[object] = list(records)
    for value in values:
        if isinstance(value, (str, bytes)):
            contents.append(value)
        elif isinstance(value, msgspec.Struct):
            values += filter(None, msgspec.structs.astuple(value))
        elif isinstance(value, (tuple, list)):
            values += value
        elif isinstance(value, dict):
            values += [*value, *value.values()]
    return contents


def _with_nul(contents: list[str | bytes]) -> set[str]:
    return {each for each in contents if isinstance(each, str) and "\0" in each}


def _size(content: str | bytes) -> int:
    return len(content) if isinstance(content, bytes) or content.isascii() else len(content.encode())
