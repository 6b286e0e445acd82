"""Reads the changes to a project from a body."""

from mockop.api.kit.call import Call
from mockop.api.kit.parsing import linked_key, read_changes, sent_link
from mockop.domain import custom_fields
from mockop.domain.attributes import Changes
from mockop.domain.errors import internal_error
from mockop.domain.projects.attributes import (
    ATTRIBUTES,
    STATUS,
    known_fields,
)


def read_project_changes(call: Call) -> Changes:
    """A status is named by its code, where other links end in an id."""
    if isinstance(call.body.get(STATUS.name), str):
        raise internal_error()
    plain = [attribute for attribute in ATTRIBUTES if attribute != STATUS]
    changes = read_changes(call.body, plain + custom_fields.attributes_of(known_fields(call.actor)))
    status = sent_link(call.body, STATUS.name)
    if isinstance(status, dict):
        changes[STATUS] = linked_key(STATUS.name, status, STATUS.targets)
    return changes
