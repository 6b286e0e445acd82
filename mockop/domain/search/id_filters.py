"""Filters over ids that need not name a record."""

from collections.abc import Sequence

from mockop.domain.actor import Actor
from mockop.domain.search.filters import ChoiceFilter, T, Test, all_parse
from mockop.domain.violations import NOT_AN_INTEGER
from mockop.model.records.queries import Condition


class IdFilter(ChoiceFilter[T]):
    """Without `allows`, it takes any whole numbers."""

    def value_faults(self, symbol: str, values: Sequence[str]) -> list[str]:
        if self.allows:
            return super().value_faults(symbol, values)
        return [] if all_parse(int, values) else [NOT_AN_INTEGER]


class EachIdFilter(IdFilter[T]):
    """Over a list of ids, each judged alone: `!` finds a record that has any other, even beside these."""

    def own_test(self, actor: Actor, condition: Condition) -> Test[T]:
        if condition.operator != "!":
            return super().own_test(actor, condition)
        return lambda record: any(str(id) not in condition.values for id in self.value(record))
