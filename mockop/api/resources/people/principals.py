"""Users and groups in one list, and the placeholder users that only the Enterprise edition can add to it."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href
from mockop.api.kit.listing import Listing
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.resources.people.representation import SELECTABLE
from mockop.domain.errors import not_found, violation
from mockop.domain.people import access, search

routes = Routes()


@routes.get("/principals")
def list_principals(call: Call) -> Json:
    listing = Listing(call, search.principal_filters(call.actor), search.PRINCIPAL_ORDERS)
    return listing.page(href("/principals"), access.visible_principals(call.actor), selectable=SELECTABLE)


@routes.get("/principals/{id}")
def read_principal(call: Call, id: int) -> Json:
    return call.represent_alone(access.find_principal(call.actor, id))


@routes.get("/placeholder_users")
def list_placeholder_users(call: Call) -> Json:
    listing = Listing(call, search.user_filters(call.actor), search.USER_ORDERS)
    return listing.page(href("/placeholder_users"), [], selectable=SELECTABLE)


@routes.post("/placeholder_users")
def create_placeholder_user(call: Call) -> Json:
    call.actor.require_globally("manage_placeholder_user")
    raise violation("base", "Placeholder Users is only available in the OpenProject Enterprise edition")


@routes.get("/placeholder_users/{id}")
@routes.patch("/placeholder_users/{id}")
@routes.delete("/placeholder_users/{id}")
def find_placeholder_user(call: Call, id: int) -> Json:
    if not call.actor.may_globally("manage_placeholder_user"):
        call.actor.require_anywhere("manage_members")
    raise not_found("no scenario holds placeholder users")
