"""Lets pages from the listed origins call the API."""

import re
from collections.abc import Iterable

from mockop.api.kit.request import Request
from mockop.model.settings import Settings

METHODS = "GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS"


def is_allowed(origin: str, allowed: Iterable[str]) -> bool:
    """An entry is an origin, one with `*` as its port, or `*` for every origin."""
    any_port = re.sub(r":\d+$", "", origin) + ":*"
    return any(entry in (origin, any_port, "*") for entry in allowed)


def is_covered(request: Request) -> bool:
    return request.is_for_api or request.path.startswith("/oauth/")


def is_preflight(request: Request) -> bool:
    asks = "Origin" in request.headers and "Access-Control-Request-Method" in request.headers
    return request.method == "OPTIONS" and asks


def cors_headers(settings: Settings, request: Request) -> dict[str, str]:
    origin = request.headers.get("Origin")
    if not (origin and is_allowed(origin, settings.cors_origins)):
        return {}
    headers = {
        "Access-Control-Allow-Origin": origin,
        "Access-Control-Allow-Credentials": "true",
        "Vary": "Origin",
    }
    if is_preflight(request):
        headers["Access-Control-Allow-Methods"] = METHODS
        headers["Access-Control-Allow-Headers"] = request.headers.get("Access-Control-Request-Headers", "")
    return headers
