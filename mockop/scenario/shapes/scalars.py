"""The shapes of single values."""

import base64
import math
import os
import re
from collections.abc import Iterable
from datetime import UTC, date, datetime, timedelta
from typing import Any

from msgspec import Meta

from mockop.scenario.problems import quote, suggest
from mockop.scenario.shapes.base import Context, Schema, Shape, either, expected
from mockop.scenario.text import spellings
from mockop.scenario.text.nodes import Entry, Node

TRUTH = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
SURROGATE = re.compile("[\ud800-\udfff]")
BINARY = re.compile(rb"[\0-\x08\x0b\x0c\x0e-\x1f\x7f]")
MAX_INTEGER = 10**1000
MAX_HOURS = 10**12


class Text(Shape):
    def read(self, node: Node, context: Context) -> str:
        if type(node) is str and node.isascii():
            return node
        if isinstance(node, bool) or not isinstance(node, str | int | float | date | os.PathLike):
            raise expected("text", node)
        text = str(node)
        if SURROGATE.search(text):
            raise ValueError(f"{quote(text)} holds half of a UTF-16 pair, which is no character")
        return text

    def schema(self) -> Schema:
        return {"type": ["string", "number", "boolean"]}


class BoundedText(Text):
    def __init__(self, bounds: Meta) -> None:
        self.bounds = bounds

    def read(self, node: Node, context: Context) -> str:
        text, bounds = super().read(node, context), self.bounds
        if bounds.pattern and not re.search(bounds.pattern, text):
            raise expected(bounds.description or f"text that matches {bounds.pattern}", node)
        if bounds.min_length and len(text) < bounds.min_length:
            raise expected(f"at least {bounds.min_length} characters", node)
        if bounds.max_length and len(text) > bounds.max_length:
            raise expected(f"at most {bounds.max_length} characters", node)
        return text


class Choice(Shape):
    repeats = True

    def __init__(self, choices: Iterable[str], noun: str = "value") -> None:
        self.choices = {choice.casefold(): choice for choice in choices}
        self.noun = noun

    def read(self, node: Node, context: Context) -> str:
        typed = Text().read(node, context).strip().casefold()
        for spelling in typed, typed.replace(" ", "_"):
            if spelling in self.choices:
                return self.choices[spelling]
        raise ValueError(f"unknown {self.noun} {quote(node)}{suggest(node, self.choices.values())}")

    def schema(self) -> Schema:
        return {"enum": list(self.choices.values())}


class SharedChoice(Choice):
    """A long list, which the schema defines once under its noun."""

    def schema(self) -> Schema:
        return {"$ref": f"#/definitions/{self.noun}"}


class Truth(Shape):
    def read(self, node: Node, context: Context) -> bool:
        if isinstance(node, bool):
            return node
        if isinstance(node, str) and node.strip().lower() in TRUTH:
            return TRUTH[node.strip().lower()]
        raise expected("true or false", node)

    def schema(self) -> Schema:
        return {"type": "boolean"}


class Number(Shape):
    def __init__(self, bounds: Meta) -> None:
        self.least, self.most = bounds.ge, bounds.le

    def read(self, node: Node, context: Context) -> Any:
        number = self.parse(node)
        if self.least is not None and number < self.least:
            raise expected(f"{self.least} or more", node)
        if self.most is not None and number > self.most:
            raise expected(f"{self.most} or less", node)
        return number

    def parse(self, node: Node) -> float:
        try:
            if not isinstance(node, bool | bytes) and math.isfinite(float(node)):
                return float(node)
        except (ValueError, TypeError, OverflowError):
            pass
        raise expected("a number", node)

    def schema(self) -> Schema:
        bounds = {"minimum": self.least, "maximum": self.most}
        return {"type": "number"} | {name: bound for name, bound in bounds.items() if bound is not None}


class Integer(Number):
    def parse(self, node: Node) -> int:
        may_convert = isinstance(node, str) or (isinstance(node, float) and node.is_integer())
        try:
            number = int(node) if may_convert else node
        except ValueError:
            number = None
        if type(number) is not int or abs(number) >= MAX_INTEGER:
            raise expected("a whole number", node)
        return number

    def schema(self) -> Schema:
        return super().schema() | {"type": "integer"}


class Size(Shape):
    def read(self, node: Node, context: Context) -> int:
        if not isinstance(node, str | int):
            raise expected("a size such as 1024, 500 kB or 5 MiB", node)
        return spellings.parse_size(str(node))

    def write(self, value: int, context: Context) -> str | int:
        return spellings.format_size(value)

    def schema(self) -> Schema:
        return {"type": ["integer", "string"], "description": "Bytes, or a size such as 500 kB or 5 MiB"}


class Hours(Number):
    """A number of hours, or a duration."""

    repeats = True

    def __init__(self) -> None:
        super().__init__(Meta(ge=0, le=MAX_HOURS))

    def parse(self, node: Node) -> float:
        if isinstance(node, timedelta):
            return node / timedelta(hours=1)
        try:
            # Read as a number, it loses nothing to rounding.
            return super().parse(node.removesuffix("h") if isinstance(node, str) else node)
        except ValueError:
            if not isinstance(node, str):
                raise expected("a duration such as 2h, 1d 4h or PT2H30M", node) from None
            return spellings.parse_duration(node) / timedelta(hours=1)

    def write(self, value: float, context: Context) -> str:
        return f"{value}".removesuffix(".0") + "h"

    def schema(self) -> Schema:
        return {"type": ["number", "string"], "description": "Hours, or a duration such as 1d 4h or PT2H30M"}


class Days(Integer):
    """A number of days, or a duration of whole days."""

    def __init__(self) -> None:
        super().__init__(Meta(ge=0))

    def parse(self, node: Node) -> int:
        if isinstance(node, str) and node.strip().lower().endswith("d"):
            node = spellings.parse_duration(node)
        return super().parse(node / timedelta(days=1) if isinstance(node, timedelta) else node)

    def schema(self) -> Schema:
        return {"type": ["integer", "string"], "description": "Working days, such as 5, 5d or P5D"}


class Moment(Shape):
    repeats = True

    def read(self, node: Node, context: Context) -> datetime:
        if not isinstance(node, str | date):
            raise expected("a time such as 2026-12-20T09:00:00Z or -3d", node)
        if isinstance(node, datetime) and node.tzinfo is UTC:
            return node
        return spellings.parse_moment(node if isinstance(node, str) else node.isoformat(), context.now)

    def write(self, value: datetime, context: Context) -> str:
        return spellings.format_moment(value)

    def schema(self) -> Schema:
        return {"type": "string", "description": "A time in ISO 8601, or relative to the clock, such as -3d"}


class Day(Shape):
    repeats = True

    def read(self, node: Node, context: Context) -> date:
        if type(node) is date:
            return node
        if not isinstance(node, str | date):
            raise expected("a date such as 2026-12-20 or +5d", node)
        return spellings.parse_day(node if isinstance(node, str) else node.isoformat(), context.now)

    def write(self, value: date, context: Context) -> str:
        return value.isoformat()

    def schema(self) -> Schema:
        return {"type": "string", "description": "A date in ISO 8601, or relative to the clock, such as +5d"}


class Base64(Shape):
    def read(self, node: Node, context: Context) -> bytes:
        text = Text().read(node, context)
        try:
            return base64.b64decode("".join(text.split()), validate=True)
        except ValueError:
            raise expected("Base64", node) from None

    def write(self, value: bytes, context: Context) -> str:
        return base64.b64encode(value).decode()

    def schema(self) -> Schema:
        return {"type": "string", "contentEncoding": "base64"}


class Content(Shape):
    """Bytes, written as their text or as `{base64: …}`."""

    def read(self, node: Node, context: Context) -> bytes:
        if isinstance(node, bytes | bytearray):
            return bytes(node)
        if isinstance(node, Entry) and list(node) == ["base64"]:
            return Base64().read(node["base64"], context)
        return Text().read(node, context).encode()

    def write(self, value: bytes, context: Context) -> Any:
        return value.decode() if is_text(value) else {"base64": Base64().write(value, context)}

    def schema(self) -> Schema:
        encoded = {"type": "object", "properties": {"base64": Base64().schema()}, "required": ["base64"]}
        return either(Text().schema(), encoded)


def is_text(content: bytes) -> bool:
    return not BINARY.search(content) and content.decode(errors="ignore").encode() == content
