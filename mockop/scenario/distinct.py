"""Names for records that are made up or imported."""

import re
from collections import Counter
from collections.abc import Iterable

from anyascii import anyascii


class Distinct:
    """Hands out each name once, whatever its case. A name that is asked for again gets a number."""

    def __init__(self, taken: Iterable[str] = (), *, separator: str = " ") -> None:
        self._taken = {name.casefold() for name in taken}
        self._separator = separator
        self._repeats: Counter[str] = Counter()

    def __call__(self, wanted: str) -> str:
        name = wanted
        while name.casefold() in self._taken:
            self._repeats[wanted] += 1
            name = f"{wanted}{self._separator}{self._repeats[wanted] + 1}"
        self._taken.add(name.casefold())
        return name


def login_of(name: str) -> str:
    return ".".join(re.findall("[a-z0-9]+", anyascii(name).replace("'", "").lower()))[:100] or "user"
