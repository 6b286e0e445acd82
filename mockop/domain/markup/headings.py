"""The ids of a text's headings, and its table of contents."""

import re
import zlib
from typing import NamedTuple

from mockop.domain.markup.elements import escape, tag


class Heading(NamedTuple):
    level: int
    title: str


class Outline:
    def __init__(self) -> None:
        self._headings: dict[str, Heading] = {}

    def add(self, level: int, title: str) -> str:
        """The heading's id. OpenProject makes a repeated one unique with random digits."""
        lowered = re.sub(r"[A-Z]+", lambda letters: letters[0].lower(), title)
        id = re.sub(r"[^\w\- ]", "", lowered).replace(" ", "-")
        if id in self._headings:
            id += f"-{zlib.crc32(f'{id} {len(self._headings)}'.encode()):08x}"
        self._headings[id] = Heading(level, title)
        return id

    def table_of_contents(self) -> str:
        pieces = []
        # For each list that is open: the level of its headings, and how many it has so far.
        levels: list[int] = []
        numbers: list[int] = []
        for id, heading in self._headings.items():
            while len(levels) > 1 and heading.level <= levels[-2]:
                del levels[-1], numbers[-1]
                pieces.append("</ul>")
            if not levels or heading.level > levels[-1]:
                levels.append(heading.level)
                numbers.append(0)
                pieces.append('<ul class="op-uc-toc--list">')
            levels[-1] = heading.level
            numbers[-1] += 1
            pieces.append(_entry(id, ".".join(map(str, numbers)), heading.title))
        return tag("nav", {"class": "op-uc-toc"}, "".join(pieces) + "</ul>" * len(levels))


def _entry(id: str, number: str, title: str) -> str:
    label = tag("span", {"class": "op-uc-toc--list-item-number"}, number)
    label += tag("span", {"class": "op-uc-toc--list-item-title"}, escape(title))
    link = tag("a", {"href": f"#{id}", "class": "op-uc-toc--item-link op-uc-link"}, label)
    return tag("li", {"class": "op-uc-toc--list-item"}, link)
