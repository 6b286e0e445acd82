"""What someone who wrote an unknown key probably meant."""

import re
from collections.abc import Collection

from mockop.model.settings import Settings
from mockop.model.world import RECORD_TYPES
from mockop.scenario.problems import quote, suggest
from mockop.scenario.text.nodes import Node

# What the API, or habit, calls a key. No search for a similar spelling would find these.
OTHER_NAMES = {
    "assigned_to": ("assignee",),
    "author": ("user", "creator"),
    "body": ("text", "message", "description"),
    "comment": ("comments", "text"),
    "end_date": ("due_date",),
    "estimated_hours": ("work",),
    "estimated_time": ("work",),
    "finish_date": ("due_date",),
    "max_file_size": ("attachment_max_size",),
    "name": ("subject", "title", "first_name"),
    "path": ("file",),
    "percentage_done": ("percent_complete",),
    "remaining_time": ("remaining_work",),
    "title": ("subject", "name"),
    "user": ("author", "principal", "creator"),
    "username": ("login",),
    "users": ("members",),
}


def unknown_key(name: str, node: Node, known: Collection[str]) -> str:
    hint = _other_name(name, known) or _other_place(name, known) or suggest(name, known)
    # `{subject: Dig, sow}` reads as a key without a value.
    if node is None:
        hint = hint if "did you mean" in hint else ""
        hint += f"{' Or,' if hint else ';'} inside {{…}}, put text that holds a comma in quotes"
    return f"unknown key {quote(name)}{hint}"


def _other_name(name: str, known: Collection[str]) -> str:
    in_snake_case = re.sub("(?<=[a-z])(?=[A-Z])|-", "_", name).lower()
    for meant in in_snake_case, *OTHER_NAMES.get(in_snake_case, ()):
        if meant in known:
            return f"; did you mean {quote(meant)}?"
    return ""


def _other_place(name: str, known: Collection[str]) -> str:
    if "settings" in known:
        return "; put it under 'settings'" if name in Settings.__struct_fields__ else ""
    is_table = name in RECORD_TYPES and name.removesuffix("s") not in known
    return "; list these at the top level of the scenario" if is_table else ""
