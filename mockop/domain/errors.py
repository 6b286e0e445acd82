"""The one error type, and the refusals that many resources share."""

from collections.abc import Mapping, Sequence
from typing import Any, Self, TypeVar

from mockop.domain.texts import Text

T = TypeVar("T")

NOT_FOUND = "The requested resource could not be found."
INTERNAL_ERROR = "An internal error has occurred."


class ApiError(Exception):
    """A refusal as the client will see it. Its `reason` is for the request log alone."""

    def __init__(
        self,
        status: int,
        identifier: str,
        message: Text | str,
        *,
        attribute: str | None = None,
        details: Mapping[str, object] | None = None,
        errors: Sequence["ApiError"] = (),
        headers: Mapping[str, str] | None = None,
        reason: str | None = None,
    ) -> None:
        super().__init__(message)
        self.status = status
        self.identifier = identifier
        self.message = message
        self.attribute = attribute
        self.details = {"attribute": attribute} if attribute else details
        self.errors = errors
        self.headers = headers or {}
        self.reason = reason

    def replace(self, **changes: Any) -> Self:
        changed = type(self).__new__(type(self))
        vars(changed).update(vars(self), **changes)
        return changed


def bad_request(problem: Text | str) -> ApiError:
    """A plain string stays English: OpenProject checks parameters before it chooses the language."""
    message = Text("Bad request: {problem}", problem=problem)
    return ApiError(400, "BadRequest", message if isinstance(problem, Text) else str(message))


def invalid_query(message: Text | str) -> ApiError:
    return ApiError(400, "InvalidQuery", message)


def invalid_body(message: Text | str) -> ApiError:
    return ApiError(400, "InvalidRequestBody", message)


def forbidden(reason: str) -> ApiError:
    message = "You are not authorized to access this resource."
    return ApiError(403, "MissingPermission", message, reason=reason)


def not_found(reason: str, message: str = NOT_FOUND) -> ApiError:
    return ApiError(404, "NotFound", message, reason=reason)


def found(record: T | None, description: str, message: str = NOT_FOUND) -> T:
    """The record, or a 404 whose reason is that there is no such thing as "status 7"."""
    if record is None:
        raise not_found(f"there is no {description}", message)
    return record


def conflict(reason: str) -> ApiError:
    message = "Could not update the resource because of conflicting modifications."
    return ApiError(409, "UpdateConflict", message, reason=reason)


def violation(attribute: str, message: Text | str) -> ApiError:
    return ApiError(422, "PropertyConstraintViolation", message, attribute=attribute)


def format_error(name: str, expected: str, actual: str) -> ApiError:
    template = "Invalid format for property '{name}': Expected format like '{expected}', but got '{actual}'."
    message = Text(template, name=name, expected=Text(expected), actual=actual)
    return ApiError(422, "PropertyFormatError", message, attribute=name)


def type_mismatch(name: str, expected: str, actual: str) -> ApiError:
    template = "For property '{name}' a link like '{expected}' is expected, but got '{actual}'."
    return ApiError(422, "ResourceTypeMismatch", Text(template, name=name, expected=expected, actual=actual))


def read_only(attribute: str, message: Text | str) -> ApiError:
    return ApiError(422, "PropertyIsReadOnly", message, attribute=attribute)


def server_error(message: str) -> ApiError:
    """For input on which the real server crashes: a client that sends it must fail here too."""
    return ApiError(500, "InternalServerError", message, reason="OpenProject answers 500 to this")


def internal_error(explanation: str = "") -> ApiError:
    """A `server_error` in its usual words."""
    return server_error(f"{INTERNAL_ERROR} {explanation}" if explanation else INTERNAL_ERROR)


def combined(errors: Sequence[ApiError]) -> ApiError:
    """One error as it is, and several as MultipleErrors."""
    if len(errors) == 1:
        return errors[0]
    return ApiError(422, "MultipleErrors", "Multiple field constraints have been violated.", errors=errors)
