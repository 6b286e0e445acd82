"""Who is acting, in which world, and when."""

from datetime import datetime
from functools import cached_property
from typing import TypeVar

from mockop.domain.errors import forbidden, not_found
from mockop.domain.permissions.resolution import explain_lack, permissions_of
from mockop.model.record import Dated
from mockop.model.records.people import User
from mockop.model.records.projects import Project
from mockop.model.world import World

D = TypeVar("D", bound=Dated)


class Actor:
    """Lives for one request. Where a method takes several permissions, any one of them will do."""

    def __init__(self, world: World, user: User) -> None:
        self.world = world
        self.user = user
        self.id = user.id
        self.is_admin = user.admin
        self.is_visitor = user.builtin == "anonymous"

    @cached_property
    def now(self) -> datetime:
        """The one instant at which the whole request happens."""
        return self.world.clock.now()

    def permissions(self, project_id: int | None) -> frozenset[str]:
        return permissions_of(self.world, self.id, project_id)

    def may(self, project_id: int, *permissions: str) -> bool:
        return not self.permissions(project_id).isdisjoint(permissions)

    def may_globally(self, *permissions: str) -> bool:
        return not self.permissions(None).isdisjoint(permissions)

    def may_anywhere(self, *permissions: str) -> bool:
        return any(self.may(project.id, *permissions) for project in self.world.projects)

    def projects_with(self, *permissions: str) -> list[Project]:
        return [project for project in self.world.projects if self.may(project.id, *permissions)]

    def require(self, project_id: int, *permissions: str) -> None:
        if not self.may(project_id, *permissions):
            raise forbidden(self.lacks(project_id, *permissions))

    def require_to_see(self, project_id: int, *permissions: str) -> None:
        """For what is hidden, not forbidden, without the permission."""
        if not self.may(project_id, *permissions):
            raise not_found(self.lacks(project_id, *permissions))

    def require_globally(self, *permissions: str) -> None:
        if not self.may_globally(*permissions):
            raise forbidden(self.lacks(None, *permissions))

    def require_anywhere(self, *permissions: str) -> None:
        if not self.may_anywhere(*permissions):
            raise forbidden(f"{self.lacks(None, *permissions)} in every project")

    def require_admin(self) -> None:
        if not self.is_admin:
            raise forbidden(f"{self.user.login or self.user.name} is not an administrator")

    def lacks(self, project_id: int | None, *permissions: str) -> str:
        """The reason for a refusal, as the request log shows it."""
        return explain_lack(self.world, self.user, project_id, permissions)

    def touch(self, record: D) -> D:
        """Store the record as updated now."""
        return self.world.put(record.replace(updated_at=self.now))

    def save(self, record: D) -> D:
        """Likewise, unless it is stored just so already."""
        return record if record == self.world.at(record.address) else self.touch(record)
