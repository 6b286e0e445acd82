from typing import Annotated, Literal

from msgspec import field

from mockop.model.fields import OWNER, PermissionName, PrincipalId, ProjectId, RoleId
from mockop.model.record import Dated, Named, Record

BuiltinRole = Literal[
    "work_package_editor",
    "work_package_commenter",
    "work_package_viewer",
    "project_query_view",
    "project_query_edit",
    "standard_global",
    "non_member",
    "anonymous",
]


class Role(Named, frozen=True, kw_only=True):
    kind = "roles"

    permissions: tuple[PermissionName, ...] = ()
    is_global: bool = field(default=False, name="global")
    builtin: BuiltinRole | None = None
    # Whether it may move a work package between the statuses of its type.
    workflow: bool = False


class Membership(Dated, frozen=True, kw_only=True):
    """Without a project it is global. A user who is in a project only through groups has no roles here."""

    kind = "memberships"

    principal: PrincipalId
    project: Annotated[ProjectId | None, OWNER] = None
    roles: tuple[RoleId, ...] = ()


class Switch(Record, frozen=True, kw_only=True):
    """Grants or denies permissions to a user, a role or everyone, in one project or in all."""

    kind = "permissions"

    user: Annotated[PrincipalId | None, OWNER] = None
    role: Annotated[RoleId | None, OWNER] = None
    project: Annotated[ProjectId | None, OWNER] = None
    grant: tuple[PermissionName, ...] = ()
    deny: tuple[PermissionName, ...] = ()
