"""How a wrong order is refused. In Python these are raised, and over HTTP they become a status."""

MAX_NAME_LENGTH = 200


class ControlError(ValueError):
    status = 422


class MalformedError(ControlError):
    status = 400


class UnauthorizedError(ControlError):
    status = 401


class ForbiddenError(ControlError):
    status = 403


class UnknownError(ControlError, LookupError):
    status = 404


class FullError(ControlError):
    status = 409


class TooLargeError(ControlError):
    status = 413


def require_name(name: str, of: str) -> None:
    if not (0 < len(name) <= MAX_NAME_LENGTH and name.isprintable()):
        raise MalformedError(f"the name of a {of} must have 1 to {MAX_NAME_LENGTH} printable characters")
