"""Clients spell one name in several ways: camelCase or snake_case, with or without `_id`."""

import re


def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z\d])(?=[A-Z])", "_", name).lower()


def camel_case(name: str) -> str:
    first, *rest = name.split("_")
    return first + "".join(word.capitalize() for word in rest)


def canonical(name: str) -> str:
    """The spelling under which a name is looked up."""
    inner = re.sub(r"^custom_field_?(?=\d+$)", "cf_", snake_case(name))
    return inner.removesuffix("_id")


def in_words(name: str) -> str:
    """As messages name something unknown: `fooBar` is "Foo bar"."""
    return canonical(name).replace("_", " ").strip().capitalize()
