"""Reads the changes to a time entry from a body."""

from mockop.api.kit.call import Call
from mockop.api.kit.parsing import as_time, linked_key, read_changes, sent_link
from mockop.domain.attributes import Changes
from mockop.domain.errors import server_error
from mockop.domain.time_entries.attributes import ACTIVITY, END_TIME, START_TIME, stored_attributes


def read_entry_changes(call: Call) -> Changes:
    """Errors in the activity and the start call them by OpenProject's inner names."""
    body = call.body
    linked_key("time_entries_activity", sent_link(body, ACTIVITY.name), ACTIVITY.targets)
    changes = read_changes(body, stored_attributes(call.world))
    if call.world.settings.track_start_and_end_times:
        if END_TIME.name in body:
            raise server_error("An internal error has occurred.undefined method `end_time='")
        if START_TIME.name in body:
            changes[START_TIME] = as_time("start_time", body[START_TIME.name])
    return changes
