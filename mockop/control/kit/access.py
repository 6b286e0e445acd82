"""Who may use the control API."""

import hmac
from ipaddress import ip_address

from yarl import URL

from mockop.api.kit import cors
from mockop.api.kit.request import Request
from mockop.control.errors import ForbiddenError, UnauthorizedError
from mockop.control.instance import Instance


def require_access(instance: Instance, request: Request, *, local_address: str) -> None:
    if instance.control_token is not None:
        _require_token(request, instance.control_token)
        return
    allowed = instance.main.world.settings.cors_origins
    origin = request.headers.get("Origin", request.origin)
    if origin != request.origin and not cors.is_allowed(origin, allowed):
        raise ForbiddenError("a page from this origin may not use the control API; allow it with --cors")
    # A page whose own name has been pointed at 127.0.0.1 sends no Origin. Only its Host gives it away.
    if _is_loopback(local_address) and not (_is_fixed(request.origin) or request.origin in allowed):
        raise ForbiddenError("on loopback, call the control API by address or as localhost, or use a token")


def _require_token(request: Request, token: str) -> None:
    scheme, _, given = request.headers.get("Authorization", "").partition(" ")
    is_right = hmac.compare_digest(given.strip().encode(errors="replace"), token.encode(errors="replace"))
    if not (scheme.lower() == "bearer" and is_right):
        raise UnauthorizedError("the control API needs the header 'Authorization: Bearer TOKEN'")


def _is_loopback(address: str) -> bool:
    try:
        return ip_address(address.removeprefix("::ffff:")).is_loopback
    except ValueError:
        return False


def _is_fixed(origin: str) -> bool:
    """Whether its host is one that no stranger's name server can answer for."""
    try:
        host = (URL(origin).host or "").removesuffix(".")
        return host == "localhost" or host.endswith(".localhost") or bool(ip_address(host))
    except ValueError:
        return False
