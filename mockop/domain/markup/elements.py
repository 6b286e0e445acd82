"""Reads clean HTML in one pass, and writes it again with changes."""

import html
import re
from collections.abc import Callable, Mapping

VOID = ("br", "hr", "img")
TOKEN = re.compile(r'<(/?)([a-z0-9]+)((?: [^\s=]+="[^"]*")*)>|([^<]+)')
ATTRIBUTE = re.compile(r' ([^\s=]+)="([^"]*)"')


class Element:
    def __init__(self, name: str, attributes: dict[str, str], parent: "Element | None") -> None:
        self.name = name
        self.attributes = attributes
        self.parent = parent or self
        # Its own name and those of all the elements around it.
        self.within: frozenset[str] = parent.within | {name} if parent else frozenset()
        self.pieces: list[str] = []

    @property
    def content(self) -> str:
        return "".join(self.pieces)

    def add_class(self, name: str) -> None:
        self.attributes["class"] = " ".join(
            dict.fromkeys(f"{self.attributes.get('class', '')} {name}".split())
        )

    def __str__(self) -> str:
        return tag(self.name, self.attributes, self.content)


def tag(name: str, attributes: Mapping[str, object], content: str = "") -> str:
    """`content` is HTML already. An attribute that is None is left out."""
    written = "".join(f' {key}="{_quoted(value)}"' for key, value in attributes.items() if value is not None)
    return f"<{name}{written}>" if name in VOID else f"<{name}{written}>{content}</{name}>"


def escape(text: str) -> str:
    return html.escape(text, quote=False).replace("\0", "\ufffd")


def _quoted(value: object) -> str:
    return escape(str(value)).replace('"', "&quot;")


def text_of(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


def rewrite(markup: str, write_text: Callable[[str, Element], str], write: Callable[[Element], str]) -> str:
    """Each element is written after its content. The HTML must be as the cleaner leaves it."""
    current = Element("", {}, None)
    for is_end, name, attributes, text in TOKEN.findall(markup):
        if text:
            current.pieces.append(text if text.isspace() else write_text(html.unescape(text), current))
            continue
        if not is_end:
            values = {key: html.unescape(value) for key, value in ATTRIBUTE.findall(attributes)}
            current = Element(name, values, current)
        if is_end or name in VOID:
            current.parent.pieces.append(write(current))
            current = current.parent
    return current.content
