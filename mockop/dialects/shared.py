"""What the descriptions behind both dialects agree on, against 16.1."""

from collections.abc import Iterable
from datetime import datetime

from mockop.api.kit.bodies import BareError, unsupported_type
from mockop.api.kit.call import Call
from mockop.api.kit.parsing import as_text
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import JSON_TYPES
from mockop.domain.activities import access, comments
from mockop.domain.errors import ApiError, combined, invalid_body, read_only, violation
from mockop.domain.iso import format_time
from mockop.domain.texts import Text
from mockop.domain.violations import INVALID, sentence
from mockop.model.records.activities import Activity

NO_OBJECT = "The request body was not a single JSON object."
MAY_NOT_EDIT_COMMENT = "You are not allowed to edit the comment of this journal entry."

READ_ONLY_IN_ACTIVITY = {
    "id": "ID",
    "version": "version",
    "details": "details",
    "createdAt": "creation time",
    "updatedAt": "update time",
}


def in_seconds(moment: datetime) -> str:
    return format_time(moment).partition(".")[0] + "Z"


def as_error_object(call: Call, error: ApiError) -> ApiError:
    """Every refusal is an Error object, and several in one have another message."""
    if error.identifier == "MultipleErrors":
        return error.replace(message="Multiple fields violated their constraints.")
    if not isinstance(error, BareError):
        return error
    if error.status == 415:
        return unsupported_type(call.request, (call.match and call.match.route.accepts) or JSON_TYPES)
    return ApiError(error.status, error.identifier, "Missing content-type header.", reason=error.reason)


def differing(sent: Json, shown: Json, names: Iterable[str]) -> list[str]:
    """Only a value that differs counts as a change, so that a whole resource can be sent back."""
    return [name for name in names if name in sent and name in shown and sent[name] != shown[name]]


def edit_comment(call: Call, activity: Activity, shown: Json) -> Activity:
    """The body is the activity as it was `shown`, or a part of that."""
    actor = call.actor
    actor.require(access.project_of(call.world, activity), *access.permissions_to_edit(actor, activity))
    if not isinstance(call.json, dict):
        raise invalid_body(NO_OBJECT)
    template = "The {label} of an activity can't be changed."
    if names := differing(call.body, shown, READ_ONLY_IN_ACTIVITY):
        labels = {name: Text(READ_ONLY_IN_ACTIVITY[name]) for name in names}
        raise combined([read_only(name, Text(template, label=label)) for name, label in labels.items()])
    text = _sent_comment(call.body)
    return activity if text in (None, shown["comment"]["raw"]) else comments.edit(actor, activity, text or "")


def _sent_comment(body: Json) -> str | None:
    """A Formattable, or the bare text that 16.1 takes."""
    comment = body.get("comment", {})
    if isinstance(comment, str):
        return comment
    if not isinstance(comment, dict):
        raise violation("comment", sentence("Comment", INVALID))
    return (as_text(comment["raw"]) or "") if "raw" in comment else None
