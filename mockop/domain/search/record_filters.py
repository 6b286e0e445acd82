"""Filters whose values are the ids of records, which must exist and be allowed."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.identifiers import parse_id
from mockop.domain.search.filters import INVALID_VALUES, WITHOUT_VALUES, Filter, T, Test
from mockop.model.record import Record
from mockop.model.records.queries import Condition

ME = "me"
NONE = "-1"
PRINCIPALS = ("users", "groups")


class RecordFilter(Filter[T]):
    """`value` reads one id, or None. The filter's values lie in the tables `targets` and pass `admits`.

    `stands_for` turns the chosen ids into those that are looked for, as a group stands for its users.
    """

    operators: Sequence[str] = ("=", "!")

    def __init__(
        self,
        actor: Actor,
        name: str,
        label: str,
        value: Callable[[T], Any],
        *,
        targets: Sequence[str],
        admits: Test[Any] | None = None,
        stands_for: Callable[[set[int]], Iterable[int]] | None = None,
        operators: Sequence[str] = (),
        aliases: Sequence[str] = (),
        among: Test[T] | None = None,
    ) -> None:
        super().__init__(name, label, value, operators=operators, aliases=aliases, among=among)
        self.actor = actor
        self.targets = [kind for kind in targets if kind in actor.world.tables]
        self.admits = admits
        self.stands_for = stands_for

    def record(self, value: str) -> Record | None:
        """What a value names, if that is allowed."""
        if value == ME:
            return self.actor.user if "users" in self.targets and not self.actor.is_visitor else None
        tables = (self.actor.world.tables[kind] for kind in self.targets)
        record: Record | None = next(filter(None, (table.get(parse_id(value)) for table in tables)), None)
        return record if record and (self.admits is None or self.admits(record)) else None

    def is_allowed(self, value: str) -> bool:
        return value == NONE or self.record(value) is not None

    def faults(self, condition: Condition) -> list[str]:
        """Values are checked even where the operator needs none."""
        faults = super().faults(condition)
        if condition.operator in WITHOUT_VALUES:
            faults += self.value_faults(condition.operator, _given(condition))
        return faults

    def value_faults(self, symbol: str, values: Sequence[str]) -> list[str]:
        is_valid = len(set(values)) == len(values) and all(map(self.is_allowed, values))
        return [] if is_valid else [INVALID_VALUES]

    def without_invalid_values(self, condition: Condition) -> Condition:
        if not self.value_faults(condition.operator, _given(condition)):
            return condition
        return condition.replace(values=tuple(filter(self.is_allowed, dict.fromkeys(condition.values))))

    def chosen(self, values: Iterable[str]) -> set[int]:
        return {record.id for record in map(self.record, values) if record}

    def sought(self, condition: Condition) -> set[int | None]:
        """The ids that `=` finds."""
        chosen = self.chosen(condition.values)
        sought: set[int | None] = set(self.stands_for(chosen) if self.stands_for else chosen)
        return sought | {None} if NONE in condition.values else sought

    def own_test(self, actor: Actor, condition: Condition) -> Test[T]:
        if condition.operator in ("*", "!*"):
            return self.one_of({None}, negated=condition.operator == "*")
        return self.one_of(self.sought(condition), negated=condition.operator == "!")

    def one_of(self, ids: set[Any], *, negated: bool = False) -> Test[T]:
        value = self.value
        if negated:
            return lambda record: value(record) not in ids
        return lambda record: value(record) in ids


class ManyRecordsFilter(RecordFilter[T]):
    """`value` reads a tuple of ids. `=` is any of the values, `&=` all and `!` none."""

    operators: Sequence[str] = ("=", "&=", "!", "*", "!*")

    def own_test(self, actor: Actor, condition: Condition) -> Test[T]:
        if condition.operator != "&=":
            return super().own_test(actor, condition)
        chosen, value = self.chosen(condition.values), self.value
        return lambda record: chosen.issubset(value(record))

    def one_of(self, ids: set[Any], *, negated: bool = False) -> Test[T]:
        value = self.value
        return lambda record: ids.isdisjoint(value(record) or (None,)) == negated


def _given(condition: Condition) -> list[str]:
    return [value for value in condition.values if value.strip()]
