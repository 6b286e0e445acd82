"""Filters over the names of projects and people. Letter case never counts."""

import operator
from collections.abc import Sequence
from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.search.collation import folded
from mockop.domain.search.filters import Filter, T, Test


class NameFilter(Filter[T]):
    """It looks for one value, so `=` with several finds nothing."""

    operators = ("=", "!", "~", "!~")

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        if symbol == "=":
            wanted = ",".join(values).lower()
            return lambda name: wanted in (name.lower(), self.plain(name))
        part = self.plain(values[0])
        return lambda name: part in self.plain(name)

    def plain(self, text: str) -> str:
        return text.lower()


class PersonNameFilter(NameFilter[T]):
    """Accents may be left out."""

    def plain(self, text: str) -> str:
        return folded(text)


class AnyNameFilter(NameFilter[T]):
    """Over a tuple of names. Any of them may match any value."""

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        matches = operator.eq if symbol == "=" else operator.contains
        wanted = set(map(self.plain, values))
        return lambda names: any(matches(self.plain(name), value) for name in names for value in wanted)
