"""Records by the names that a scenario calls them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple

from mockop.scenario.problems import quote, suggest
from mockop.scenario.text.nodes import SCALARS, Bare, Node

ID = re.compile("#?[0-9]{1,18}")
# Looking for a similar name is slow, and a file with this many wrong names has a deeper problem.
MAX_SUGGESTIONS = 50
MAX_CANDIDATES = 2000


class Label(NamedTuple):
    id: int
    key: str | None
    # Other names that it answers to, such as a project's name beside its identifier.
    aliases: tuple[str, ...] = ()
    # What the key is unique in, such as a category's project.
    scope: Hashable = None


def fold(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


class Directory:
    """The labels of some kinds, from the strictest way to match a name to the loosest."""

    def __init__(self, labels: Iterable[Label]) -> None:
        self.by_id = {label.id: label for label in labels}
        self._tiers: list[dict[str, list[Label]]] = []

    def matches(self, name: str) -> list[list[Label]]:
        if not self._tiers:
            self._tiers = [defaultdict(list) for _ in range(4)]
            for label in self.by_id.values():
                for tier, names in enumerate([[label.key] if label.key else [], label.aliases]):
                    for known in set(names):
                        self._tiers[tier][known].append(label)
                        self._tiers[tier + 2][fold(known)].append(label)
        folded = fold(name)
        found = (tier.get(key) for tier, key in zip(self._tiers, (name, name, folded, folded), strict=True))
        return [labels for labels in found if labels]


class Names:
    def __init__(self, labels_of: Callable[[str], Iterable[Label]], noun_of: Callable[[str], str]) -> None:
        self._labels_of = labels_of
        self._noun_of = noun_of
        self._directories: dict[tuple[str, ...], Directory] = {}
        self._found: dict[tuple[object, ...], int] = {}
        self._spelled: dict[tuple[object, ...], str | int | None] = {}
        self._suggestions = 0

    def directory(self, *kinds: str) -> Directory:
        if kinds not in self._directories:
            self._directories[kinds] = Directory(label for kind in kinds for label in self._labels_of(kind))
        return self._directories[kinds]

    def find(self, kinds: tuple[str, ...], node: Node, scope: Hashable = None) -> int:
        """The id that a reference means. Of several records with one name, that in `scope` is meant."""
        if not isinstance(node, SCALARS) or isinstance(node, bool):
            raise ValueError(f"expected the name or id of a {self._noun(kinds)}, not {quote(node)}")
        key = kinds, type(node), node, scope
        id = self._found.get(key)
        if id is None:
            id = self._found[key] = self._search(kinds, node, scope)
        return id

    def get(self, kinds: tuple[str, ...], node: Node, scope: Hashable = None) -> int | None:
        try:
            return self.find(kinds, node, scope)
        except ValueError:
            return None

    def _search(self, kinds: tuple[str, ...], node: str | float, scope: Hashable) -> int:
        directory, name = self.directory(*kinds), str(node)
        id = int(name.strip().lstrip("#")) if ID.fullmatch(name.strip()) else 0
        # A number is an id before it is a name, unless it is in quotes.
        if id in directory.by_id and isinstance(node, int | Bare):
            return id
        if matches := directory.matches(name):
            in_scope = ([label for label in labels if label.scope == scope] for labels in matches)
            labels = next(filter(None, in_scope), matches[0])
            ids = sorted({label.id for label in labels})
            if len(ids) > 1:
                raise ValueError(f"{quote(name)} is ambiguous; use one of the ids {str(ids[:10])[1:-1]}")
            return ids[0]
        if id in directory.by_id:
            return id
        if id:
            raise ValueError(f"there is no {self._noun(kinds)} with the id {id}")
        raise ValueError(f"there is no {self._noun(kinds)} {quote(name)}{self._suggest(name, directory)}")

    def spell(self, kinds: tuple[str, ...], id: int, scope: Hashable = None) -> str | int | None:
        """The name that leads back to this record, else its id. None if there is no such record."""
        if (kinds, id, scope) not in self._spelled:
            self._spelled[kinds, id, scope] = self._spell(kinds, id, scope)
        return self._spelled[kinds, id, scope]

    def _spell(self, kinds: tuple[str, ...], id: int, scope: Hashable) -> str | int | None:
        label = self.directory(*kinds).by_id.get(id)
        if label is None:
            return None
        if not label.key or ID.fullmatch(label.key.strip()):
            return id
        return label.key if self.get(kinds, label.key, scope) == id else id

    def _noun(self, kinds: tuple[str, ...]) -> str:
        return " or ".join(map(self._noun_of, kinds))

    def _suggest(self, name: str, directory: Directory) -> str:
        self._suggestions += 1
        if self._suggestions > MAX_SUGGESTIONS:
            return ""
        labels = list(directory.by_id.values())[:MAX_CANDIDATES]
        known = [each for label in labels for each in ([label.key] if label.key else label.aliases)]
        return suggest(name, known)
