"""The ids of a text's headings, and its table of contents."""

import re
import unicodedata
import zlib
from collections import Counter
from typing import NamedTuple
from urllib.parse import quote

from mockop.domain.markup.elements import escape, tag

# Letters, their marks, digits and the underscore.
WORD_CATEGORIES = ("L", "M", "Nd", "Pc")


class Heading(NamedTuple):
    level: int
    title: str


class Outline:
    def __init__(self) -> None:
        self.headings: dict[str, Heading] = {}
        self._anchors: Counter[str] = Counter()

    def add(self, level: int, title: str) -> str:
        """The heading's id. OpenProject makes a repeated one unique with random digits."""
        id = _slug(re.sub(r"[A-Z]+", lambda letters: letters[0].lower(), title))
        if id in self.headings:
            id += f"{zlib.crc32(f'{id} {len(self.headings)}'.encode()):08x}"
        self.headings[id] = Heading(level, title)
        return id

    def permalink(self, title: str) -> str:
        """It misses the id where the heading is repeated, or has a capital beyond A to Z."""
        anchor = _slug(title.lower())
        repeats = self._anchors[anchor]
        self._anchors[anchor] += 1
        return f"#{quote(anchor)}" + (f"-{repeats}" if repeats else "")

    def table_of_contents(self) -> str:
        pieces = []
        # For each list that is open: the level of its headings, and how many it has so far.
        levels: list[int] = []
        numbers: list[int] = []
        for id, heading in self.headings.items():
            while levels and heading.level < levels[-1]:
                del levels[-1], numbers[-1]
                pieces.append("</ul>")
            if not levels or heading.level > levels[-1]:
                levels.append(heading.level)
                numbers.append(0)
                pieces.append('<ul class="op-uc-toc--list">')
            numbers[-1] += 1
            pieces.append(_entry(id, ".".join(map(str, numbers)), heading.title))
        return "".join(pieces) + "</ul>" * len(levels)


def _slug(title: str) -> str:
    kept = (sign for sign in title if sign in " -" or unicodedata.category(sign).startswith(WORD_CATEGORIES))
    return "".join(kept).replace(" ", "-")


def _entry(id: str, number: str, title: str) -> str:
    """A title that starts with its own number is not numbered twice."""
    if numbered := re.fullmatch(rf"({re.escape(number)}[.)]*)(.+)", title):
        number, title = numbered.groups()
    label = tag("span", {"class": "op-uc-toc--list-item-number"}, number)
    label += tag("span", {"class": "op-uc-toc--list-item-title"}, escape(title.strip()))
    link = tag("a", {"href": f"#{quote(id)}", "class": "op-uc-toc--item-link op-uc-link"}, label)
    return tag("li", {"class": "op-uc-toc--list-item"}, link)
