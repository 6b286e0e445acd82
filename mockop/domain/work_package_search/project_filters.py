"""Filters that say in which projects to look. Each replaces the project of the path."""

from collections.abc import Iterable
from operator import attrgetter

from mockop.domain import trees
from mockop.domain.actor import Actor
from mockop.domain.errors import internal_error
from mockop.domain.search.filters import OPTIONAL_CHOICE, Test
from mockop.domain.search.record_filters import RecordFilter
from mockop.domain.work_package_search.base_filters import WorkPackageFilter, in_projects, on_link
from mockop.domain.work_package_search.scope import Scope
from mockop.domain.work_packages.attributes import PROJECT
from mockop.model.records.queries import Condition
from mockop.model.records.work_packages import WorkPackage

NAMES = ("project", "subprojectId", "onlySubproject")


def project(scope: Scope, *, include_subprojects: bool) -> WorkPackageFilter:
    def with_descendants(ids: set[int]) -> Iterable[int]:
        table = scope.world.projects
        return ids.union(each.id for id in ids for each in trees.descendants(table, table[id]))

    stands_for = with_descendants if include_subprojects else None
    return on_link(scope, PROJECT, admits=scope.admits_project, stands_for=stands_for)


class SubprojectFilter(RecordFilter[WorkPackage]):
    def __init__(self, scope: Scope, name: str, label: str, *, with_project: bool) -> None:
        super().__init__(
            scope.actor,
            name,
            label,
            attrgetter("project"),
            targets=("projects",),
            admits=lambda project: project.id in scope.subproject_ids,
            operators=OPTIONAL_CHOICE if with_project else ("=", "!"),
        )
        self.scope = scope
        self.with_project = with_project

    def own_test(self, actor: Actor, condition: Condition) -> Test[WorkPackage]:
        scope, chosen = self.scope, self.chosen(condition.values)
        if scope.project is None:
            raise internal_error("A subproject filter needs a project.")
        every = scope.subproject_ids
        ids = {"=": chosen, "!": every - chosen, "*": every, "!*": set()}[condition.operator]
        return in_projects(ids | {scope.project.id} if self.with_project else ids)


def subproject(scope: Scope) -> WorkPackageFilter:
    return SubprojectFilter(scope, "subprojectId", "Including subproject", with_project=True)


def only_subproject(scope: Scope) -> WorkPackageFilter:
    return SubprojectFilter(scope, "onlySubproject", "Only subproject", with_project=False)
