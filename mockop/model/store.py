"""Tables that change together: ids, transactions and cheap copies."""

import copy
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, Self

from mockop.model.record import Address, Record
from mockop.model.table import R, Table

# Users and groups are numbered together.
SHARED_SEQUENCES = {"groups": "users"}


class Change(NamedTuple):
    """One write. A new record has no `before`, and a deleted one no `after`."""

    address: Address
    before: Record | None
    after: Record | None


class Store:
    def __init__(self, kinds: Iterable[str]) -> None:
        self.last_ids: dict[str, int] = {}
        self.revision = 0
        self._adopt({kind: Table() for kind in kinds})

    def _adopt(self, tables: dict[str, Table[Any]]) -> None:
        self.tables = tables
        vars(self).update(tables)
        self._memos: dict[str, dict[Any, Any]] = {}
        self._log: list[Change] | None = None

    def at(self, address: Address) -> Record | None:
        return self.tables[address.kind].get(address.id)

    def next_id(self, kind: str) -> int:
        """The id for a new record. It is used up once that record is put."""
        return self.last_ids.get(SHARED_SEQUENCES.get(kind, kind), 0) + 1

    def put(self, record: R) -> R:
        """Add a record, or replace the one with its id."""
        if record.id >= self.next_id(record.kind):
            self.last_ids[SHARED_SEQUENCES.get(record.kind, record.kind)] = record.id
        self._write(record.address, record)
        return record

    def remove(self, record: Record) -> None:
        """Take out this record alone. `World.delete` also takes what refers to it."""
        self._write(record.address, None)

    def _write(self, address: Address, record: Record | None) -> None:
        if self._log is not None:
            self._log.append(Change(address, self.at(address), record))
        self.tables[address.kind].write(address.id, record)
        self.revision += 1

    @contextmanager
    def transaction(self, *, commit: bool = True) -> Iterator[list[Change]]:
        """Undo all writes if the block raises, or if `commit` is off. Yields the writes so far."""
        outer, revision, last_ids = self._log, self.revision, dict(self.last_ids)
        log: list[Change] = []
        self._log = log
        keep = False
        try:
            yield log
            keep = commit
        finally:
            self._log = outer
            if not keep:
                for address, before, _ in reversed(log):
                    self.tables[address.kind].write(address.id, before)
                self.revision, self.last_ids = revision, last_ids
            elif outer is not None:
                outer.extend(log)

    def memo(self, name: str, *sources: Table[Any]) -> dict[Any, Any]:
        """A place for values derived from these tables. It is emptied whenever one of them changes."""
        if name not in self._memos:
            self._memos[name] = {}
            for table in sources:
                table.memos.append(self._memos[name])
        return self._memos[name]

    def broad_memo(self, name: str, but: Container[str] = ()) -> dict[Any, Any]:
        """A memo that is derived from all tables, but for those of these kinds."""
        if name in self._memos:
            return self._memos[name]
        return self.memo(name, *(table for kind, table in self.tables.items() if kind not in but))

    def forget_memos(self) -> None:
        for memo in self._memos.values():
            memo.clear()

    def fork(self) -> Self:
        """An independent copy. It costs as much as the writes since `settle`."""
        twin = copy.copy(self)
        twin.last_ids = dict(self.last_ids)
        twin._adopt({kind: table.fork() for kind, table in self.tables.items()})
        return twin

    def settle(self) -> None:
        for table in self.tables.values():
            table.settle()


def net_changes(log: Iterable[Change]) -> list[Change]:
    """One change for each record, from its first state to its last."""
    net: dict[Address, Change] = {}
    for change in log:
        first = net.get(change.address, change)
        net[change.address] = Change(change.address, first.before, change.after)
    return [change for change in net.values() if change.before != change.after]
