"""The types of relation. Each is stored in one direction, and has a name for the other."""

from typing import NamedTuple

from mockop.model.records.work_packages import RelationType


class Wording(NamedTuple):
    name: str
    reverse_type: str


TYPES: dict[RelationType, Wording] = {
    "relates": Wording("related to", "relates"),
    "follows": Wording("follows", "precedes"),
    "blocks": Wording("blocks", "blocked"),
    "duplicates": Wording("duplicates", "duplicated"),
    "includes": Wording("includes", "partof"),
    "requires": Wording("requires", "required"),
}

# Every type that a client may name, with the one that it is stored as.
STORED_AS: dict[str, RelationType] = {
    name: type for type, wording in TYPES.items() for name in (type, wording.reverse_type)
}


def is_reverse(name: str) -> bool:
    return STORED_AS.get(name, name) != name
