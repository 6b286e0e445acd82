"""Actions are the API's names for permissions. A capability is an action that somebody may take somewhere."""

from mockop.domain.permissions.resolution import permissions_of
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
