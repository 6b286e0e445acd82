"""Reads the changes to a project from a body."""

from mockop.api.kit.call import Call
from mockop.api.kit.parsing import as_object, linked_key, read_changes
from mockop.domain import custom_fields
from mockop.domain.attributes import Changes
from mockop.domain.errors import server_error
from mockop.domain.projects.attributes import (
    ATTRIBUTES,
    STATUS,
    known_fields,
)


def read_project_changes(call: Call) -> Changes:
    """A status is named by its code, where other links end in an id."""
    if isinstance(call.body.get(STATUS.name), str):
        raise server_error("An internal error has occurred.")
    plain = [attribute for attribute in ATTRIBUTES if attribute != STATUS]
    changes = read_changes(call.body, plain + custom_fields.attributes_of(known_fields(call.actor)))
    status = (call.body | as_object(call.body.get("_links"))).get(STATUS.name)
    if isinstance(status, dict):
        changes[STATUS] = linked_key(STATUS.name, status, STATUS.targets)
    return changes
