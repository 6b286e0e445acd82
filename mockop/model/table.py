"""A table of records: changes laid over a base that many worlds share."""

from collections.abc import Callable, Hashable, Iterator, Set
from typing import Any, Generic, TypeVar

from mockop.model.record import Record

R = TypeVar("R", bound=Record)

NO_IDS: frozenset[int] = frozenset()


class Layer(Generic[R]):
    """Rows by id, where None marks a deleted one. An index is built when it is first asked for."""

    def __init__(self, rows: dict[int, R | None]) -> None:
        self.rows = rows
        self._indexes: dict[str, dict[Hashable, set[int]]] = {}

    def ids_with(self, field: str, value: Hashable) -> Set[int]:
        if field not in self._indexes:
            self._indexes[field] = {}
            for record in self.rows.values():
                self._index(field, record)
        return self._indexes[field].get(value, NO_IDS)

    def write(self, id: int, record: R | None) -> None:
        previous = self.rows.get(id)
        self.rows[id] = record
        for field, index in self._indexes.items():
            for key in set(_keys(previous, field)) if previous else ():
                index[key].discard(id)
                if not index[key]:
                    del index[key]
            self._index(field, record)

    def forget(self, id: int) -> None:
        self.write(id, None)
        del self.rows[id]

    def _index(self, field: str, record: R | None) -> None:
        if record is not None:
            for key in _keys(record, field):
                self._indexes[field].setdefault(key, set()).add(record.id)


def _keys(record: Record | None, field: str) -> tuple[Hashable, ...]:
    if record is None:
        return ()
    value = getattr(record, field)
    return value if isinstance(value, tuple) else (value,)


class Table(Generic[R]):
    """The records of one kind, in the order of their ids. Writes go through the store."""

    def __init__(self, base: Layer[R] | None = None, changes: dict[int, R | None] | None = None) -> None:
        self._base = base or Layer[R]({})
        self._changes = Layer(changes or {})
        self._listed: list[R] | None = None
        self.memos: list[dict[Any, Any]] = []

    def get(self, id: int | None) -> R | None:
        if id is None:
            return None
        changed = self._changes.rows
        return changed[id] if id in changed else self._base.rows.get(id)

    def __getitem__(self, id: int) -> R:
        changed = self._changes.rows
        record = changed[id] if id in changed else self._base.rows.get(id)
        if record is None:
            raise KeyError(id)
        return record

    def __contains__(self, id: int | None) -> bool:
        return self.get(id) is not None

    def __iter__(self) -> Iterator[R]:
        if self._listed is None:
            rows = self._base.rows | self._changes.rows
            self._listed = [record for id in sorted(rows) if (record := rows[id]) is not None]
        return iter(self._listed)

    def where(self, field: str, value: Hashable) -> list[R]:
        """The records whose field has this value, or holds it in a tuple. It costs what it finds."""
        ids = self._ids_with(field, value)
        return [self[id] for id in sorted(ids)] if ids else []

    def has(self, field: str, value: Hashable) -> bool:
        return bool(self._ids_with(field, value))

    def first(self, field: str, value: Hashable) -> R | None:
        ids = self._ids_with(field, value)
        return self[min(ids)] if ids else None

    def _ids_with(self, field: str, value: Hashable) -> Set[int]:
        ids, changed = self._base.ids_with(field, value), self._changes.rows
        if not changed:
            return ids
        new_ids = self._changes.ids_with(field, value)
        return {id for id in ids if id not in changed} | new_ids if ids else new_ids

    def find(self, test: Callable[[R], bool]) -> R | None:
        return next(filter(test, self), None)

    def write(self, id: int, record: R | None) -> None:
        self._changes.write(id, record)
        if record is self._base.rows.get(id):
            # What was undone, or made and deleted again, must not pile up.
            self._changes.forget(id)
        self._listed = None
        for memo in self.memos:
            memo.clear()

    def fork(self) -> "Table[R]":
        return Table(self._base, dict(self._changes.rows))

    def settle(self) -> None:
        """Fold the changes into a new base, so that forks have nothing to copy."""
        self._base = Layer({record.id: record for record in self})
        self._changes = Layer({})
