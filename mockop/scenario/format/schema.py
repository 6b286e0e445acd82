"""The JSON Schema of a scenario, for editors."""

from mockop.scenario.format import header
from mockop.scenario.format.kinds import KINDS, Kind, Nest
from mockop.scenario.shapes.base import Schema
from mockop.scenario.shapes.structs import MODULE, PERMISSION, object_schema
from mockop.scenario.text.sources import VERSION

SCALAR = {"type": ["string", "number"]}


def json_schema() -> Schema:
    """No key is required in it, because a record may only amend one from a file that is extended."""
    schema = object_schema(header.KEYS)
    schema["properties"] |= {
        name: _list_of(name, takes_scalars=bool(kind.key)) for name, kind in KINDS.items()
    }
    schema["properties"] |= {
        "version": {"const": VERSION},
        "extends": {
            "description": "Bundled names, or paths from this file. The default is the stock data.",
            "type": ["string", "array", "null"],
            "items": {"type": "string"},
        },
    }
    choices = {shape.noun: {"enum": list(shape.choices.values())} for shape in (PERMISSION, MODULE)}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": f"mockop scenario, format version {VERSION}",
        **schema,
        "definitions": {name: _record(kind) for name, kind in KINDS.items()} | choices,
    }


def _record(kind: Kind) -> Schema:
    schema = object_schema(kind.keys)
    schema["properties"] |= {key: _nested(key, nest) for key, nest in kind.nests.items()}
    return {"title": kind.noun, **schema}


def _nested(key: str, nest: Nest) -> Schema:
    roles = KINDS["memberships"].keys["roles"].shape.schema()
    listed = _list_of(nest.kind, takes_scalars=bool(nest.short))
    if key == "members":
        return {"anyOf": [{"type": "object", "additionalProperties": roles}, listed]}
    return roles if key == "global_roles" else listed


def _list_of(kind: str, *, takes_scalars: bool) -> Schema:
    record = {"$ref": f"#/definitions/{kind}"}
    return {"type": ["array", "null"], "items": {"anyOf": [record, SCALAR]} if takes_scalars else record}
