from functools import partial

from mockop.api.kit.bodies import HAL_NOT_JSON, NOT_JSON
from mockop.api.kit.call import Call
from mockop.api.kit.differences import Differences
from mockop.api.kit.hal import UNDISCLOSED
from mockop.api.kit.parsing import as_object
from mockop.api.kit.routes import Reviser
from mockop.dialects.reference.links import sent_href
from mockop.dialects.shared import as_error_object
from mockop.domain.errors import ApiError, invalid_body

differences = Differences()

differences.revises()(as_error_object)


def unparsable_as(message: str) -> Reviser:
    """An operation's own words for a body that is no JSON, whichever JSON type it claims."""

    def revise(call: Call, error: ApiError) -> ApiError:
        return invalid_body(message) if error.message in (NOT_JSON, HAL_NOT_JSON) else error

    return revise


def _tell_unavailable(kind: str, call: Call, error: ApiError) -> ApiError:
    """A link that the request leaves alone is refused because of what else has changed."""
    if error.identifier != "PropertyConstraintViolation" or not (error.attribute and call.match):
        return error
    record = call.world.tables[kind][int(call.match.arguments[0])]
    held = as_object(call.represent(record)["_links"].get(error.attribute)).get("href")
    if held and sent_href(call, error.attribute, held) in (held, UNDISCLOSED):
        return error.replace(identifier="PropertyValueNotAvailableAnymore")
    return error


for table in "work_packages", "time_entries":
    operations = f"PATCH /{table}/{{id}}", f"POST /{table}/{{id}}/form"
    differences.revises(*operations)(partial(_tell_unavailable, table))
