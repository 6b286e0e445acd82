"""Clients spell one name in several ways: camelCase or snake_case, with or without `_id`."""

import re
from functools import lru_cache


def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z\d])(?=[A-Z])", "_", name).lower()


def camel_case(name: str) -> str:
    first, *rest = name.split("_")
    return first + "".join(word.capitalize() for word in rest)


def inner_name(name: str) -> str:
    return re.sub(r"^custom_field_?(?=\d+$)", "cf_", snake_case(name))


@lru_cache(maxsize=512)
def canonical(name: str) -> str:
    """The spelling under which a name is looked up."""
    return inner_name(name).removesuffix("_id")


def in_words(name: str) -> str:
    """As messages name something unknown: `fooBar` is "Foo bar"."""
    return canonical(name).replace("_", " ").strip().capitalize()
