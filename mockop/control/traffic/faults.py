"""Which fault strikes a request, and what the client gets for it."""

import http.client
import random

from mockop.api.kit.authentication import login_required, sender
from mockop.api.kit.request import Request
from mockop.control.patterns import path_matches
from mockop.domain import errors
from mockop.domain.errors import ApiError
from mockop.model.records.faults import Fault
from mockop.model.world import World


def strike(world: World, request: Request) -> Fault | None:
    """The oldest fault that matches and is not spared by its rate. This uses up one of its times."""
    for fault in world.faults:
        if not _matches(fault, world, request):
            continue
        if fault.rate < 1:
            fault = world.put(fault.replace(draws=fault.draws + 1))
            if random.Random(f"{fault.seed}:{fault.draws}").random() >= fault.rate:
                continue
        if fault.times == 1:
            world.remove(fault)
        elif fault.times:
            world.put(fault.replace(times=fault.times - 1))
        return fault
    return None


def _matches(fault: Fault, world: World, request: Request) -> bool:
    method = fault.method or "*"
    # A browser's preflight must not use up the fault that is meant for the request after it.
    if not (method == request.method or (method == "*" and request.method != "OPTIONS")):
        return False
    if not path_matches(fault.path, request.path):
        return False
    if fault.user is None:
        return True
    user = sender(world, request)
    return user is not None and user.id == fault.user


def drops(fault: Fault) -> bool:
    return fault.drop or (fault.after and _status(fault) is None and not fault.delay)


def lets_through(fault: Fault) -> bool:
    """Whether the API gets to see the request."""
    return fault.after or not (drops(fault) or _status(fault))


def _status(fault: Fault) -> int | None:
    if fault.status:
        return fault.status
    if fault.retry_after is not None:
        return 429
    return None if fault.drop or fault.after or fault.delay else 503


def error_of(fault: Fault, request: Request) -> ApiError | None:
    status = _status(fault)
    if status is None:
        return None
    error = _usual_error(status, request)
    error.message = fault.message or error.message
    if status == 429 or fault.retry_after is not None:
        seconds = 1 if fault.retry_after is None else fault.retry_after
        error.headers = {**error.headers, "Retry-After": str(seconds)}
    return error


def _usual_error(status: int, request: Request) -> ApiError:
    phrase = http.client.responses.get(status, "Error")
    match status:
        case 401:
            return login_required(request)
        case 403:
            return errors.forbidden("")
        case 404:
            return errors.not_found("")
        case 409:
            return errors.conflict("")
        case 415:
            return ApiError(status, "TypeNotSupported", "The type of the request body is not supported.")
        case 422:
            return errors.violation("base", "The resource is invalid.")
        case 429:
            return ApiError(status, "TooManyRequests", "Too many requests. Please try again later.")
        case 500:
            return errors.server_error("An internal error has occurred.")
    return ApiError(status, "".join(filter(str.isalpha, phrase.title())), f"{phrase}.")


def explain(fault: Fault, real_status: int | None) -> str:
    """For the log. `real_status` is that of an answer which the client never got."""
    effects = [f"delayed the answer by {fault.delay:g} s"] if fault.delay else []
    if drops(fault):
        effects.append("dropped the connection")
    elif status := _status(fault):
        effects.append(f"answered {status}")
    lost = f" after the API had answered {real_status}" if real_status else ""
    return f"fault {fault.id} {' and '.join(effects)}{lost}"
