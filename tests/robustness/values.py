"""What no client should send."""

import os
import random

from hypothesis import settings
from hypothesis import strategies as st

from tests.support import link

# `ROBUSTNESS=100` runs a hundred times the cases.
SCALE = int(os.environ.get("ROBUSTNESS", "1"))

MARKUP = '<x-odd onclick="1">\'\x1b[2J\r\nX-Odd: 1</x-odd>'
TEXTS = [
    *(
        "",
        " ",
        "a\0b",
        "\ud800",
        "\ufeff\x85\uffff",
        "İß🌱",
        "²",
        "٣",
        "x" * 300,
        MARKUP,
        "{0}%s\\",
        "//[",
        "me",
    ),
    *("0", "-1", "1", "1.5", "nan", "1e999", "1_0", "2147483648", "9" * 5000),
    *(
        "0001-01-01",
        "9999-12-31",
        "0001-01-01T00:00:00+14:00",
        "0001-01-01T00:00:00Z",
        "9999-12-31T23:59:59Z",
    ),
    *("P999999999D", "-P999999D", "P2900000D", "PT0.000001S"),
]
NUMBERS = [0, -1, 1, 1.5, 1e-300, 1e308, 2**31, -(2**63) - 1, 10**400, 10**1100]
STRUCTURES = [
    *([], [None], [[]], [{}], ["a\0b"], {}, {"": None}, {"\0": 1.0, "<<": "~", "base64": 1}),
    *(link(None), link("/users/1"), link("/users/2"), link("/work_packages/1"), link(f"/projects/{10**40}")),
]
VALUES = [None, True, False, *NUMBERS, *TEXTS, *STRUCTURES]

texts = st.sampled_from(TEXTS) | st.text(max_size=12) | st.dates().map(str) | st.integers().map("P{}D".format)
scalars = st.sampled_from(VALUES) | texts | st.integers() | st.floats()
values = st.recursive(
    scalars,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(texts, inner, max_size=3),
    max_leaves=4,
)


def share(cases, count):
    """So many of the cases, always the same."""
    cases = list(cases)
    return random.Random(0).sample(cases, min(count * SCALE, len(cases)))


def examples(count):
    return settings(max_examples=count * SCALE)


def with_value(whole, place, value):
    """A copy with the value at that place. What is missing on the way is made."""
    if not place:
        return value
    key, *rest = place
    if isinstance(key, int):
        first, *others = whole if isinstance(whole, list) and whole else [None]
        return [with_value(first, rest, value), *others]
    fields = whole if isinstance(whole, dict) else {}
    return fields | {key: with_value(fields.get(key), rest, value)}
