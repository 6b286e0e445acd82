"""Who is named in a text."""

import re
from collections import Counter
from collections.abc import Iterator

from mockop.domain.identifiers import parse_id
from mockop.model.record import Address
from mockop.model.world import World

QUOTED_LINE = re.compile(r"^> .*", re.MULTILINE)
TAG = re.compile(r"<mention\b[^<>]*>")
TAG_ATTRIBUTE = re.compile(r'\bdata-(type|id)="([^"]*)"')
BY_ID = re.compile(r"\b(user|group)#([0-9]+)\b")
BY_LOGIN = re.compile(r'\buser:"([^"\n]+)"')
# Each of them has one of these.
SIGN = re.compile(r"<mention|user[#:]|group#")


def added(world: World, old: str, new: str) -> list[Address]:
    """The users and groups that the new text names more often than the old one."""
    named = [] if new == old or not SIGN.search(new) else list(_named(world, new))
    return list(Counter(named) - Counter(_named(world, old))) if named else []


def _named(world: World, text: str) -> Iterator[Address]:
    text = QUOTED_LINE.sub("", text)
    tags = [dict(TAG_ATTRIBUTE.findall(tag)) for tag in TAG.findall(text)]
    for type, digits in [*((tag.get("type"), tag.get("id", "")) for tag in tags), *BY_ID.findall(text)]:
        if type in ("user", "group") and (principal := world.tables[f"{type}s"].get(parse_id(digits))):
            yield principal.address
    for login in BY_LOGIN.findall(text):
        if user := world.users.first("login", login):
            yield user.address
