from typing import Any

from mockop.control.kit.routes import ControlCall, ControlRoutes
from mockop.control.routes import all_control_routes

routes = ControlRoutes()


@routes.add("GET", "/openapi.json")
def describe_control_api(call: ControlCall) -> dict[str, Any]:
    """This description."""
    from mockop.control.kit.openapi import describe

    return describe(all_control_routes())
