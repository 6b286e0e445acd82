"""Actions and capabilities."""

from collections.abc import Sequence
from typing import Any

from mockop.api.kit.call import Call
from mockop.api.kit.collections import requested_page
from mockop.api.kit.hal import href, link, link_to
from mockop.api.kit.listing import Listing
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.selection import Selectable, Selection
from mockop.domain.errors import found
from mockop.domain.people import capabilities
from mockop.domain.people.capabilities import ACTIONS, Capability

routes = Routes()

GLOBAL_CONTEXT = href("/capabilities/contexts/global")


@routes.get("/actions")
def list_actions(call: Call) -> Json:
    listing = Listing(call, capabilities.ACTION_FILTERS)
    selectable = Selectable(("self",), ("_type", "id"), represent_action)
    return _page(listing, href("/actions"), ACTIONS, selectable)


@routes.get("/actions/{action...}")
def read_action(call: Call, action: str) -> Json:
    return represent_action(call, found(action if action in ACTIONS else None, f"action {action}"))


@routes.get("/capabilities")
def list_capabilities(call: Call) -> Json:
    listing = Listing(call, capabilities.FILTERS, capabilities.ORDERS)
    candidates = capabilities.candidates(call.actor, listing.conditions)
    selectable = Selectable(("self", "action", "context", "principal"), ("_type", "id"), represent_capability)
    return _page(listing, href("/capabilities"), candidates, selectable)


@routes.get("/capabilities/{capability...}")
def read_capability(call: Call, id: str) -> Json:
    return represent_capability(call, capabilities.find(call.actor, id))


@routes.get("/capabilities/contexts/global")
def read_global_context(call: Call) -> Json:
    return {"_type": "CapabilityContext", "id": "global", "_links": {"self": link(GLOBAL_CONTEXT)}}


def _page(listing: Listing[Any], path: str, items: Sequence[Any], selectable: Selectable) -> Json:
    """These lists always select, if only everything, and their links say so."""
    call = listing.call
    selection = Selection(call.param("select") or "*,elements/*", selectable)
    return listing.selected(path, listing.arranged(items), requested_page(call), selection)


def represent_action(call: Call, action: str) -> Json:
    return {"_type": "Action", "id": action, "_links": {"self": link(href(f"/actions/{action}"))}}


def represent_capability(call: Call, capability: Capability) -> Json:
    project = capability.project
    links = {
        "self": link(href(f"/capabilities/{capability.id}")),
        "action": link(href(f"/actions/{capability.action}")),
        "context": link_to(project) if project else link(GLOBAL_CONTEXT, title=call.translate("Global")),
        "principal": link_to(capability.principal),
    }
    return {"_type": "Capability", "id": capability.id, "_links": links}
