"""Reads clean HTML in one pass, and writes it again with changes."""

import html
import re
from collections.abc import Callable, Mapping

VOID = ("br", "hr", "img", "wbr")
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
        # Its content before any change. It is known once the element has ended.
        self.source = ""

    @property
    def content(self) -> str:
        return "".join(self.pieces)

    def add_class(self, name: str) -> None:
        classes = f"{self.attributes.get('class', '')} {name}".split()
        self.attributes["class"] = " ".join(dict.fromkeys(classes))

    def __str__(self) -> str:
        return tag(self.name, self.attributes, self.content)


def tag(name: str, attributes: Mapping[str, object], content: str = "") -> str:
    """`content` is HTML already. An attribute that is None is left out."""
    written = "".join(f" {key}={_quoted(value)}" for key, value in attributes.items() if value is not None)
    return f"<{name}{written}>" if name in VOID else f"<{name}{written}>{content}</{name}>"


def escape(text: str) -> str:
    return html.escape(text, quote=False).replace("\0", "\ufffd")


def _quoted(value: object) -> str:
    text = escape(str(value))
    return f"'{text}'" if '"' in text and "'" not in text else '"' + text.replace('"', "&quot;") + '"'


def text_of(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


def rewrite(markup: str, write_text: Callable[[str, Element], str], write: Callable[[Element], str]) -> str:
    """Each element is written after its content. The HTML must be as the cleaner leaves it."""
    current = Element("", {}, None)
    starts = []
    for token in TOKEN.finditer(markup):
        is_end, name, attributes, text = token.groups()
        if text:
            current.pieces.append(text if text.isspace() else write_text(html.unescape(text), current))
            continue
        if not is_end:
            values = {key: html.unescape(value) for key, value in ATTRIBUTE.findall(attributes)}
            current = Element(name, values, current)
            starts.append(token.end())
        if is_end or name in VOID:
            current.source = markup[starts.pop() : token.start()]
            current.parent.pieces.append(write(current))
            current = current.parent
    return current.content
