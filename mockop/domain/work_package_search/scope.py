"""Where a search looks, and what may be asked for there."""

from collections.abc import Iterable
from functools import cached_property
from operator import attrgetter

from mockop.domain import custom_fields, trees
from mockop.domain.actor import Actor
from mockop.domain.people.access import visible_principals
from mockop.domain.projects import access as projects
from mockop.domain.projects import sharing
from mockop.model.records.catalogue import WorkPackageType
from mockop.model.records.custom_fields import CustomField
from mockop.model.records.people import Principal, User
from mockop.model.records.projects import Project, Version
from mockop.model.records.work_packages import WorkPackage


class Scope:
    """One project with those below it, or the whole instance. Each answer is worked out when first needed."""

    def __init__(self, actor: Actor, project: Project | None) -> None:
        self.actor = actor
        self.world = actor.world
        self.project = project

    def may(self, permission: str) -> bool:
        if self.project is None:
            return self.actor.may_anywhere(permission)
        return self.actor.may(self.project.id, permission)

    def require(self, permission: str) -> None:
        if self.project is None:
            self.actor.require_anywhere(permission)
        else:
            self.actor.require(self.project.id, permission)

    def has_module(self, name: str) -> bool:
        return self.project is None or name in self.project.modules

    def project_ids_with(self, permission: str) -> set[int]:
        return {project.id for project in self.actor.projects_with(permission)}

    @cached_property
    def readable(self) -> set[int]:
        """The ids of all projects whose work packages the user sees, inside the scope or not."""
        return self.project_ids_with("view_work_packages")

    @cached_property
    def subprojects(self) -> list[Project]:
        below = trees.descendants(self.world.projects, self.project) if self.project else []
        return [project for project in below if self.admits_project(project)]

    @cached_property
    def subproject_ids(self) -> set[int]:
        return {project.id for project in self.subprojects}

    @cached_property
    def custom_fields(self) -> list[CustomField]:
        """Those of the project, or those of all that the user sees."""
        here = [self.project] if self.project else projects.all_visible(self.actor)
        ids = {project.id for project in here}
        fields = custom_fields.applying_to(self.world, "work_package")
        return [field for field in fields if not ids.isdisjoint(field.projects)]

    def admits_project(self, project: Project) -> bool:
        return not project.archived and projects.is_visible(self.actor, project)

    def admits_work_package(self, work_package: WorkPackage) -> bool:
        home = work_package.project
        is_inside = self.project is None or home == self.project.id or home in self.subproject_ids
        return is_inside and home in self.readable

    def admits_type(self, type: WorkPackageType) -> bool:
        if self.project is None:
            return True
        family = [self.project, *trees.descendants(self.world.projects, self.project)]
        return any(type.id in project.types for project in family if not project.archived)

    def admits_version(self, version: Version) -> bool:
        if self.project:
            return sharing.is_available(self.world, version, self.project)
        return version.sharing == "system" or version.project in self.readable

    def admits_principal(self, principal: Principal) -> bool:
        return principal.id in self._principal_ids

    @cached_property
    def _principal_ids(self) -> set[int]:
        if self.project is None:
            return {principal.id for principal in visible_principals(self.actor)}
        memberships = self.world.memberships.where("project", self.project.id)
        members = (self.world.principal(membership.principal) for membership in memberships)
        return {
            each.id for each in members if each and not (isinstance(each, User) and each.status == "locked")
        }

    def work_packages(self, project_ids: Iterable[int]) -> list[WorkPackage]:
        """Those in these projects that the user sees, by rising id."""
        table = self.world.work_packages
        wanted = self.readable.intersection(project_ids)
        # Where most projects are wanted, one pass is cheaper than merging their lists.
        if 2 * len(wanted) > sum(1 for _ in self.world.projects):
            return [work_package for work_package in table if work_package.project in wanted]
        return sorted((each for id in wanted for each in table.where("project", id)), key=attrgetter("id"))
