"""A scenario's records as written, one flat list a kind: unnested, merged across files and numbered."""

import itertools
from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import Any

from mockop.model.record import Address
from mockop.model.store import SHARED_SEQUENCES
from mockop.scenario.format.defaults import slug
from mockop.scenario.format.kinds import KINDS, Kind, Nest, noun_of
from mockop.scenario.problems import Place, Problems, quote
from mockop.scenario.shapes import links
from mockop.scenario.shapes.names import Label, Names, fold
from mockop.scenario.text.nodes import SCALARS, Entry, Node, each_item, entry_of

# Records of these kinds are also implied by others, and all of them are numbered at the end.
NUMBERED_LAST = ("memberships", "activities", "views")
BUILTIN_USERS = 3


class Row:
    """One record on its way from a file to the world."""

    __slots__ = ("entry", "former_names", "id", "kind", "nested", "owner", "replaced", "values", "via")

    def __init__(self, kind: Kind, entry: Entry, owner: "Row | None" = None, via: str = "") -> None:
        self.kind = kind
        self.entry = entry
        # The row that lists this one, and under which key.
        self.owner = owner
        self.via = via
        self.id = _given_id(entry) if "id" in entry else 0
        self.nested: tuple[Row, ...] = ()
        self.former_names: tuple[str, ...] = ()
        self.replaced = False
        self.values: dict[str, Any] = {}

    @property
    def link(self) -> str | None:
        """The field that its owner fills."""
        return self.owner.kind.nests[self.via].link if self.owner else None

    @property
    def linked_to(self) -> int | Address:
        assert self.owner
        return Address(self.owner.kind.name, self.owner.id) if self.link == "container" else self.owner.id

    @property
    def key(self) -> str | None:
        key = self.text(self.kind.key)
        if key is None and self.kind.name == "projects":
            return slug(self.text("name") or "")
        return key

    @property
    def is_gone(self) -> bool:
        return self.replaced or (self.owner is not None and self.owner.is_gone)

    def text(self, key: str | None) -> str | None:
        node = self.entry.get(key) if key else None
        return str(node) if isinstance(node, SCALARS) else None

    def peek(self, field: str, names: Names) -> Hashable:
        """Enough of a field's value to tell rows apart, before they are read."""
        if self.owner and field == self.link:
            return self.owner.id or self.owner
        name = self.kind.key_of[field]
        key = self.kind.keys[name]
        shape = getattr(key.shape, "shape", key.shape)
        node = self.key if name == self.kind.key else self.entry.get(name)
        if node is None:
            return str(key.default) if isinstance(key.default, str) else None
        if not isinstance(shape, links.Reference):
            return self if isinstance(node, dict | list) else fold(str(node))
        return names.get(shape.kinds, node) or self

    def label(self, names: Names) -> Label:
        aliases = [alias for key in self.kind.aliases if (alias := self.text(key))]
        scope = self.peek(self.kind.scope, names) if self.kind.scope else None
        return Label(self.id, self.key, (*aliases, *self.former_names), scope)


def _given_id(entry: Entry) -> int:
    try:
        return max(links.ID.parse(entry["id"]), 0)
    except ValueError:
        return 0


class Rows:
    def __init__(self, problems: Problems) -> None:
        self.problems = problems
        self.of: dict[str, list[Row]] = {kind: [] for kind in KINDS}

    def names(self) -> Names:
        """The names of the rows that have an id by now."""
        rows = {kind: list(rows) for kind, rows in self.of.items()}
        names = Names(lambda kind: [row.label(names) for row in rows[kind] if row.id], noun_of)
        return names

    def add_document(self, document: Entry) -> None:
        earlier = Earlier(self)
        for name, listed in document.items():
            if name in KINDS:
                kind = KINDS[name]
                for entry in self._entries(kind, name, listed, document.place_of(name), kind.short):
                    self._add(Row(kind, entry), earlier)
        if earlier.has_matched:
            self.of = {kind: [row for row in rows if not row.is_gone] for kind, rows in self.of.items()}
        self.number(*(kind for kind in KINDS if kind not in NUMBERED_LAST))

    def _add(self, row: Row, earlier: "Earlier") -> Row:
        entry = row.entry
        if known := earlier.take(row):
            name, key = known.key, row.kind.key
            known.former_names += (name,) if name else ()
            known.entry, known.replaced = known.entry.overlaid(entry), False
            if key and name and not row.id:
                # It was found by its name, which may be in another case here.
                known.entry[key] = name
            known.id = row.id or known.id
            if row.owner:
                known.owner, known.via = row.owner, row.via
            row = known
        else:
            self.of[row.kind.name].append(row)
        for via in row.kind.nests:
            if via in entry:
                self._add_nested(row, via, earlier)
        return row

    def _add_nested(self, owner: Row, via: str, earlier: "Earlier") -> None:
        for row in owner.nested:
            row.replaced |= row.via == via
        nest = owner.kind.nests[via]
        rows = [Row(KINDS[nest.kind], entry, owner, via) for entry in self._nested_entries(owner, via, nest)]
        owner.nested = tuple(dict.fromkeys([*owner.nested, *(self._add(row, earlier) for row in rows)]))

    def _nested_entries(self, owner: Row, via: str, nest: Nest) -> Iterator[Entry]:
        listed, place = owner.entry[via], owner.entry.place_of(via)
        if via == "global_roles":
            yield from [entry_of(place, roles=listed)] if listed else []
        elif via == "members" and isinstance(listed, Entry):
            yield from (
                entry_of(listed.place_of(name), principal=name, roles=listed[name]) for name in listed
            )
        elif via == "members" and any(isinstance(node, SCALARS) for node, _ in each_item(listed, place)):
            self.problems.add(place, "members: give each one's roles, as in {ada: [Member]}")
        else:
            yield from self._entries(KINDS[nest.kind], via, listed, place, nest.short)

    def _entries(
        self, kind: Kind, key: str, listed: Node, place: Place, short: str | None
    ) -> Iterator[Entry]:
        if isinstance(listed, Entry) and listed and kind.keys.keys().isdisjoint(listed):
            self.problems.add(place, f"{key}: expected a list; start each {kind.noun} with '- '")
            return
        for node, item_place in each_item(None if listed == {} else listed, place):
            if isinstance(node, Entry):
                yield node
            elif short and node is not None and not isinstance(node, list):
                yield entry_of(item_place, **{short: node})
            else:
                self.problems.add(
                    item_place, f"{key}: expected a mapping for each {kind.noun}, not {quote(node)}"
                )

    def number(self, *kinds: str) -> None:
        """Give an id to each row that has none: the lowest that is free, in the order of the rows."""
        for kind in kinds:
            if unnumbered := [row for row in self.of[kind] if not row.id]:
                ids = itertools.islice(self.free_ids(kind), self._ids_to_spare(kind), None)
                for row, id in zip(unnumbered, ids, strict=False):
                    row.id = id

    def _ids_to_spare(self, kind: str) -> int:
        """The first free ones are for the built-in users that have none yet."""
        if SHARED_SEQUENCES.get(kind, kind) != "users":
            return 0
        numbered = [row for row in self.of["users"] if row.id and row.text("builtin")]
        return max(BUILTIN_USERS - len(numbered), 0)

    def free_ids(self, kind: str) -> Iterator[int]:
        taken = {row.id for row in self.numbered_with(kind)}
        return (id for id in itertools.count(1) if id not in taken)

    def numbered_with(self, kind: str) -> list[Row]:
        sequence = SHARED_SEQUENCES.get(kind, kind)
        return [
            row for name in KINDS if SHARED_SEQUENCES.get(name, name) == sequence for row in self.of[name]
        ]


class Earlier:
    """The rows of the files that a document extends. Each can be amended once by that document."""

    def __init__(self, rows: Rows) -> None:
        self._rows = {kind: list(listed) for kind, listed in rows.of.items() if listed}
        self._names = rows.names()
        self._indexes: dict[str, dict[Hashable, list[Row]]] = {}
        self._taken: set[Row] = set()

    @property
    def has_matched(self) -> bool:
        return bool(self._taken)

    def take(self, row: Row) -> Row | None:
        """The row with the same id or, failing that, the same natural key."""
        if row.kind.name not in self._rows:
            return None
        index = self._index(row.kind.name)
        matches = next(filter(None, map(index.get, self._marks(row))), [])
        known = next((match for match in matches if match.key == row.key), matches[0] if matches else None)
        if known is None or known in self._taken:
            return None
        self._taken.add(known)
        return known

    def _index(self, kind: str) -> dict[Hashable, list[Row]]:
        if kind not in self._indexes:
            self._indexes[kind] = defaultdict(list)
            for row in self._rows[kind]:
                for mark in self._marks(row):
                    self._indexes[kind][mark].append(row)
        return self._indexes[kind]

    def _marks(self, row: Row) -> Iterator[Hashable]:
        if row.id:
            yield row.id
        if row.kind.identity and (row.key or not row.kind.key):
            yield tuple(row.peek(field, self._names) for field in row.kind.identity)
