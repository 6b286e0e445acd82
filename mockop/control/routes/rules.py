"""Permission switches and faults. Both are records of the world, written as in a scenario."""

from typing import Any

from mockop.control.errors import ControlError
from mockop.control.kit.routes import ControlCall, ControlRoutes
from mockop.model.records.access import Switch
from mockop.model.records.faults import Fault

routes = ControlRoutes()

Listing = dict[str, list[dict[str, Any]]]


@routes.add("GET", "/permissions")
def list_switches(call: ControlCall) -> Listing:
    """The permission switches, oldest first. Of those that match, the last wins."""
    return {"permissions": call.sandbox.rules(Switch)}


@routes.add("POST", "/permissions", body=Switch, status=201)
def add_switch(call: ControlCall) -> dict[str, Any]:
    """Grants or denies permissions to a user, a role or everyone, in one project or in all."""
    return call.sandbox.add_rule(Switch, call.fields())


@routes.add("DELETE", "/permissions")
def clear_switches(call: ControlCall) -> None:
    """Removes all switches, those of the scenario too."""
    call.sandbox.clear_rules(Switch)


@routes.add("DELETE", "/permissions/{id}")
def remove_switch(call: ControlCall, id: int) -> None:
    """Removes one switch."""
    call.sandbox.remove_rule(Switch, id)


@routes.add("GET", "/faults")
def list_faults(call: ControlCall) -> Listing:
    """The faults that can still strike, oldest first. Of those that match, the first strikes."""
    return {"faults": call.sandbox.rules(Fault)}


@routes.add("POST", "/faults", body=Fault, status=201)
def add_fault(call: ControlCall) -> dict[str, Any]:
    """Makes matching requests fail, wait or lose their answer."""
    if not (fields := call.fields()):
        raise ControlError('a fault must say something, as in {"path": "/api/v3/*", "status": 503}')
    return call.sandbox.add_rule(Fault, fields)


@routes.add("DELETE", "/faults")
def clear_faults(call: ControlCall) -> None:
    """Removes all faults, those of the scenario too."""
    call.sandbox.clear_rules(Fault)


@routes.add("DELETE", "/faults/{id}")
def remove_fault(call: ControlCall, id: int) -> None:
    """Removes one fault."""
    call.sandbox.remove_rule(Fault, id)
