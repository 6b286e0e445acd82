"""Actions are the API's names for permissions. A capability is an action that somebody may take somewhere."""

import re
from collections.abc import Callable, Sequence
from operator import attrgetter
from typing import NamedTuple

from mockop.domain.actor import Actor
from mockop.domain.errors import found, invalid_query
from mockop.domain.people.access import visible_principals
from mockop.domain.permissions.resolution import permissions_of
from mockop.domain.search.filters import ChoiceFilter, Filter, IntegerFilter, T
from mockop.domain.search.orders import Orders
from mockop.model.records.people import Principal
from mockop.model.records.projects import Project
from mockop.model.records.queries import Condition
from mockop.model.world import World

# For each permission: a subject, then what may be done with it.
_GRANTED_BY = {
    "add_project": "projects create",
    "copy_projects": "projects copy",
    "edit_project": "projects update",
    "edit_project_attributes": "projects update",
    "edit_project_phases": "projects update",
    "create_user": "users read create",
    "manage_user": "users read update",
    "manage_placeholder_user": "placeholder_users create read update",
    "view_members": "memberships read",
    "manage_members": "memberships create update destroy",
    "view_work_packages": "work_packages read",
    "add_work_packages": "work_packages create",
    "edit_work_packages": "work_packages update",
    "move_work_packages": "work_packages move",
    "copy_work_packages": "work_packages copy",
    "work_package_assigned": "work_packages assigned",
    "view_shared_work_packages": "work_package_shares index",
    "save_queries": "queries create",
    "view_file_links": "file_links view",
    "manage_file_links": "file_links manage",
    "view_project_activity": "activities read",
    "create_meetings": "meetings create",
    "show_board_views": "boards read",
    "manage_board_views": "boards create update destroy",
    "view_calendar": "calendars read",
    "share_calendars": "calendars read",
    "manage_calendars": "calendars create update destroy",
    "view_team_planner": "team_planners read",
    "manage_team_planner": "team_planners create update destroy",
    "view_ifc_models": "ifc_models read",
    "manage_ifc_models": "ifc_models create update destroy",
    "view_linked_issues": "bcfs read",
    "manage_bcf": "bcfs create update",
    "delete_bcf": "bcfs destroy",
}


def _actions(entry: str) -> list[str]:
    subject, *verbs = entry.split()
    return [f"{subject}/{verb}" for verb in verbs]


ACTIONS_BY_PERMISSION = {permission: _actions(entry) for permission, entry in _GRANTED_BY.items()}
# An action stands here once for each permission that grants it.
ACTIONS = sorted(action for actions in ACTIONS_BY_PERMISSION.values() for action in actions)


def actions_of(world: World, principal_id: int, project_id: int | None) -> set[str]:
    """Without a project, the global ones."""
    permissions = permissions_of(world, principal_id, project_id)
    return {action for permission in permissions for action in ACTIONS_BY_PERMISSION.get(permission, ())}


class Capability(NamedTuple):
    """Without a project it is global."""

    action: str
    principal: Principal
    project: Project | None

    @property
    def id(self) -> str:
        return f"{self.action}/{_context(self.project)}-{self.principal.id}"


def _context(project: Project | None) -> str:
    return f"p{project.id}" if project else "g"


class PatternFilter(ChoiceFilter[T]):
    def __init__(self, name: str, label: str, value: Callable[[T], str], pattern: str) -> None:
        super().__init__(name, label, value)
        self.pattern = pattern

    def value_faults(self, symbol: str, values: Sequence[str]) -> list[str]:
        return [] if all(re.fullmatch(self.pattern, value) for value in values) else ["malformed value"]


ACTION_FILTERS = [PatternFilter[str]("id", "ID", str, r"\w+/\w+")]
FILTERS: list[Filter[Capability]] = [
    PatternFilter("id", "ID", attrgetter("id"), r"\w+/\w+/[gp][0-9]*-[0-9]+"),
    PatternFilter("action", "Action", attrgetter("action"), "[a-z_]+/[a-z_]+"),
    PatternFilter("context", "Context", lambda capability: _context(capability.project), "g|p[0-9]+"),
    IntegerFilter("principal", "User or group", attrgetter("principal.id")),
]


def _place(capability: Capability) -> tuple[str, int, float]:
    project = capability.project
    return capability.action, capability.principal.id, project.id if project else float("inf")


# The key is taken, but changes nothing.
ORDERS: Orders[Capability] = {"id": lambda capability: 0}


def candidates(actor: Actor, conditions: Sequence[Condition]) -> list[Capability]:
    """At least those that the conditions ask for, in order. There are too many to work out all."""
    asked = {each.name: each.values for each in conditions if each.operator == "="}
    if "id" in asked:
        places = [id.rpartition("/")[2].partition("-") for id in asked["id"]]
        return _of(actor, [context for context, _, _ in places], [principal for _, _, principal in places])
    if asked.keys().isdisjoint(("context", "principal")):
        raise invalid_query(
            "Filters need to include at least one filter for principal, context or id with the '=' operator."
        )
    return _of(actor, asked.get("context"), asked.get("principal"))


def find(actor: Actor, id: str) -> Capability:
    near = candidates(actor, [Condition(name="id", operator="=", values=(id,))])
    return found(next((capability for capability in near if capability.id == id), None), f"capability {id}")


def _of(
    actor: Actor, contexts: Sequence[str] | None, principal_ids: Sequence[str] | None
) -> list[Capability]:
    """None stands for all."""
    world = actor.world
    projects = [each for each in (None, *world.projects) if contexts is None or _context(each) in contexts]
    principals = [
        each for each in visible_principals(actor) if principal_ids is None or str(each.id) in principal_ids
    ]
    capabilities = (
        Capability(action, principal, project)
        for project in projects
        for principal in principals
        for action in actions_of(world, principal.id, project.id if project else None)
    )
    return sorted(capabilities, key=_place)
