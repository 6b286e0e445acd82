"""Filters on file links and storages. Any value is allowed, and an unknown one finds nothing."""

from collections.abc import Callable, Iterable, Sequence
from urllib.parse import unquote

from mockop.domain import storages
from mockop.domain.identifiers import parse_id
from mockop.domain.search.filters import Test
from mockop.domain.search.names import in_words
from mockop.domain.work_package_search.base_filters import RuleFilter, WorkPackageFilter, in_projects
from mockop.domain.work_package_search.scope import Scope
from mockop.model.records.work_packages import WorkPackage

Rule = Callable[[Sequence[str]], Test[WorkPackage]]


def storage_filters(scope: Scope) -> list[WorkPackageFilter]:
    def by_id(values: Sequence[str]) -> list[int]:
        return list(filter(None, map(parse_id, values)))

    def by_url(values: Sequence[str]) -> list[int]:
        found = (storages.with_host(scope.world, unquote(value)) for value in values)
        return [storage.id for storage in found if storage]

    rules: dict[str, Rule] = {
        "fileLinkOrigin": lambda values: _linking(scope, "origin_id", values),
        "storage": lambda values: _linking(scope, "storage", by_id(values)),
        "storageUrl": lambda values: _linking(scope, "storage", by_url(values)),
        "linkableToStorage": lambda values: _linkable(scope, by_id(values)),
        "linkableToStorageUrl": lambda values: _linkable(scope, by_url(values)),
    }
    return [RuleFilter(name, in_words(name), ("=",), rule) for name, rule in rules.items()]


def _linking(scope: Scope, field: str, values: Iterable[str | int]) -> Test[WorkPackage]:
    ids = {link.work_package for value in set(values) for link in scope.world.file_links.where(field, value)}
    shown = scope.project_ids_with("view_file_links")
    return lambda work_package: work_package.id in ids and work_package.project in shown


def _linkable(scope: Scope, storage_ids: Iterable[int]) -> Test[WorkPackage]:
    using = {project for id in storage_ids for project in storages.project_ids(scope.world, id)}
    return in_projects(using & scope.project_ids_with("manage_file_links"))
