"""A filter says which operators and values it takes, and turns them into a test of records."""

import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Generic, TypeVar

from mockop.domain.actor import Actor
from mockop.domain.errors import invalid_query
from mockop.domain.search.names import canonical
from mockop.domain.violations import BLANK, NOT_A_NUMBER, NOT_ALLOWED, NOT_AN_INTEGER
from mockop.model.records.queries import Condition

T = TypeVar("T")
Test = Callable[[T], bool]

INVALID_VALUES = "filter has invalid values."
ONE_VALUE_ONLY = "only one value allowed"
WITHOUT_VALUES = ("*", "!*", "o", "c", "t", "w", "ow")
OPTIONAL_CHOICE = ("=", "!", "*", "!*")
# OpenProject has no such limit. Here each filter is a pass over the records, during which all else waits.
MAX_FILTERS = 100


class Filter(Generic[T]):
    """`name` is the spelling that links use. `value` reads what is compared from a record.

    With `among`, it finds only records that pass that test, whatever the operator.
    """

    operators: Sequence[str]
    # What a schema calls its values.
    value_type = "String"

    def __init__(
        self,
        name: str,
        label: str,
        value: Callable[[T], Any],
        *,
        operators: Sequence[str] = (),
        aliases: Sequence[str] = (),
        allows: Callable[[str], bool] | None = None,
        among: Test[T] | None = None,
    ) -> None:
        self.name = name
        self.label = label
        self.value = value
        self.operators = operators or self.operators
        self.aliases = aliases
        self.allows = allows
        self.among = among

    def faults(self, condition: Condition) -> list[str]:
        """What is wrong with a use of this filter. Each complaint follows the label."""
        faults = [] if condition.operator in self.operators else [NOT_ALLOWED]
        if condition.operator in WITHOUT_VALUES:
            return faults
        values = [value for value in condition.values if value.strip()]
        if not values:
            return faults or [BLANK, *self.blank_faults(condition)]
        return faults + self.value_faults(condition.operator, values)

    def blank_faults(self, condition: Condition) -> list[str]:
        """What else is said of values that are all blank."""
        return []

    def takes(self, condition: Condition) -> bool:
        return not self.faults(condition)

    def without_invalid_values(self, condition: Condition) -> Condition:
        return condition

    def value_faults(self, symbol: str, values: Sequence[str]) -> list[str]:
        return [] if self.allows is None or all(map(self.allows, values)) else [INVALID_VALUES]

    def test(self, actor: Actor, condition: Condition) -> Test[T]:
        """The test for a condition without faults."""
        passes, among = self.own_test(actor, condition), self.among
        return passes if among is None else lambda record: among(record) and passes(record)

    def own_test(self, actor: Actor, condition: Condition) -> Test[T]:
        """`!` before an operator gives its opposite."""
        is_negated = condition.operator.startswith("!")
        symbol = condition.operator.removeprefix("!") or "="
        holds = _is_present if symbol == "*" else self.comparison(actor, symbol, condition.values)
        value = self.value
        return lambda record: holds(value(record)) != is_negated

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        raise NotImplementedError


def _is_present(value: object) -> bool:
    return value not in (None, "", (), [])


class ChoiceFilter(Filter[T]):
    """Over ids or names. A record has one, none, or a tuple or list of them. `me` is the user's id."""

    operators = ("=", "!")

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        wanted = {str(actor.id) if value == "me" else value for value in values}
        if symbol == "&=":
            return lambda value: wanted <= _as_choices(value)
        return lambda value: not wanted.isdisjoint(_as_choices(value))


def _as_choices(value: object) -> set[str]:
    if isinstance(value, tuple | list):
        return set(map(str, value))
    return {"-1" if value is None else str(value)}


class BooleanFilter(Filter[T]):
    operators = ("=", "!")
    value_type = "Boolean"

    def value_faults(self, symbol: str, values: Sequence[str]) -> list[str]:
        faults = [] if set(values) <= {"t", "f"} else [INVALID_VALUES]
        return [*faults, ONE_VALUE_ONLY] if len(values) > 1 else faults

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        return lambda value: ("t" if value else "f") in values


class WordsFilter(Filter[T]):
    """`~` wants every word of the first value, in any letter case. `=` wants the exact text."""

    operators: Sequence[str] = ("~", "!~")

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        if symbol == "=":
            return set(values).__contains__
        return has_words(values[0])


def has_words(words: str) -> Test[str | None]:
    wanted = set(words.lower().split())
    return lambda text: all(map((text or "").lower().__contains__, wanted))


class IntegerFilter(Filter[T]):
    operators = ("=", "!", ">=", "<=", "!*", "*")
    value_type = "Integer"
    parse: Callable[[str], float] = int
    complaint = NOT_AN_INTEGER

    def value_faults(self, symbol: str, values: Sequence[str]) -> list[str]:
        return [] if symbol not in self.operators or all_parse(self.parse, values) else [self.complaint]

    def blank_faults(self, condition: Condition) -> list[str]:
        return self.value_faults(condition.operator, condition.values)

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        numbers = [self.parse(value) for value in values if value.strip()]
        if symbol == "=":
            return set(numbers).__contains__
        compare = operator.ge if symbol == ">=" else operator.le
        return lambda value: value is not None and compare(value, numbers[0])


class FloatFilter(IntegerFilter[T]):
    value_type = "Float"
    parse = float
    complaint = NOT_A_NUMBER


def all_parse(parse: Callable[[str], object], values: Iterable[str]) -> bool:
    try:
        for value in values:
            parse(value)
    except ValueError:
        return False
    return True


def find_filter(filters: Iterable[Filter[T]], name: str) -> Filter[T] | None:
    wanted = canonical(name)
    return next((each for each in filters if wanted in map(canonical, (each.name, *each.aliases))), None)


def check_filter_count(count: int) -> None:
    if count > MAX_FILTERS:
        raise invalid_query(f"mockop takes at most {MAX_FILTERS} filters at once, but got {count}.")
