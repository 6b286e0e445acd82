"""A view puts a query in a menu."""

from typing import get_args

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Format
from mockop.domain.errors import found, violation
from mockop.domain.queries import access
from mockop.domain.search.names import camel_case
from mockop.domain.violations import BLANK, DOES_NOT_EXIST, about
from mockop.model.records.queries import View, ViewType

QUERY = Attribute("query", "Query", Format.LINK, targets=("queries",))
# Each type with the name that filters and representations give it.
TYPE_NAMES: dict[ViewType, str] = {type: "Views::" + camel_case(f"_{type}") for type in get_args(ViewType)}
PERMISSIONS = {"work_packages_calendar": "view_calendar", "team_planner": "manage_team_planner"}


def find_type(name: str) -> ViewType:
    return found(next((type for type in TYPE_NAMES if type == name), None), f"type of view {name}")


def all_visible(actor: Actor) -> list[View]:
    return [
        view for query in access.all_visible(actor) for view in actor.world.views.where("query", query.id)
    ]


def find_visible(actor: Actor, id: int) -> View:
    view = found(actor.world.views.get(id), f"view {id}")
    access.find_visible(actor, view.query)
    return view


def create(actor: Actor, type: ViewType, query_id: int | None) -> View:
    world = actor.world
    query = world.queries.get(query_id)
    if query is None or not access.is_visible(actor, query):
        raise violation(QUERY.name, about(QUERY, DOES_NOT_EXIST if query else BLANK))
    access.require_saving(actor, query)
    if type in PERMISSIONS:
        access.scope_of(actor, query).require(PERMISSIONS[type])
    view = View(
        id=world.next_id("views"), query=query.id, type=type, created_at=actor.now, updated_at=actor.now
    )
    return world.put(view)
