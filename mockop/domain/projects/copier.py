"""Copies what a project holds into another. What refers to a copied record comes to refer to its copy."""

from collections.abc import Collection
from typing import Any

from mockop.domain import custom_fields, trees
from mockop.domain.activities import journal
from mockop.domain.actor import Actor
from mockop.domain.identifiers import parse_id
from mockop.domain.people import memberships
from mockop.domain.permissions.resolution import permissions_of
from mockop.domain.permissions.roles import member_roles
from mockop.domain.projects import sharing
from mockop.domain.search.names import canonical
from mockop.domain.work_packages import ancestors
from mockop.domain.work_packages.access import relations_of
from mockop.domain.work_packages.totals import excluded_statuses, with_totals
from mockop.model.record import Record
from mockop.model.records.projects import Project
from mockop.model.records.queries import Condition
from mockop.model.records.work_packages import WorkPackage
from mockop.model.table import R, Table

# The filters of a query whose values may have been copied, and their tables.
FILTERED_KINDS = {"version": "versions", "category": "categories", "parent": "work_packages"}


class Copier:
    def __init__(self, actor: Actor, source: Project, target: Project, flags: Collection[str]) -> None:
        self.actor = actor
        self.world = actor.world
        self.source = source
        self.target = target
        self.flags = flags
        # By table and id of the original.
        self._copy_ids: dict[tuple[str, int | None], int] = {}

    def copy(self) -> None:
        steps = {
            "copyMembers": self._copy_members,
            "copyVersions": self._copy_versions,
            "copyCategories": self._copy_categories,
            "copyStorages": self._copy_storages,
            "copyWorkPackages": self._copy_work_packages,
            "copyWiki": self._copy_wiki,
            "copyForums": self._copy_posts,
            "copyQueries": self._copy_queries,
            "copyOverview": self._copy_overview,
        }
        for flag, step in steps.items():
            if flag in self.flags:
                step()

    def _originals(self, table: Table[R]) -> list[R]:
        return table.where("project", self.source.id)

    def _duplicate(self, record: R, **changes: Any) -> R:
        """Save a new record like this one. If it belongs to a project, it does so to the target."""
        fresh = {"project": self.target.id, "created_at": self.actor.now, "updated_at": self.actor.now}
        own = {name: value for name, value in fresh.items() if hasattr(record, name)}
        id = self._copy_ids[record.kind, record.id] = self.world.next_id(record.kind)
        return self.world.put(record.replace(id=id, **own, **changes))

    def _copy_of(self, kind: str, id: int | None) -> int | None:
        """The id of the copy, or the same id if there is none."""
        return self._copy_ids.get((kind, id), id)

    def _if_member(self, principal_id: int | None) -> int | None:
        is_member = principal_id is not None and member_roles(self.world, principal_id, self.target.id)
        return principal_id if is_member else None

    def _if_available(self, version_id: int | None) -> int | None:
        version = self.world.versions.get(self._copy_of("versions", version_id))
        return version.id if version and sharing.is_available(self.world, version, self.target) else None

    def _copy_members(self) -> None:
        originals = self._originals(self.world.memberships)
        for membership in sorted(originals, key=lambda each: each.principal in self.world.groups):
            memberships.grant(self.actor, membership.principal, self.target.id, membership.roles)

    def _copy_versions(self) -> None:
        for version in self._originals(self.world.versions):
            self._duplicate(version)

    def _copy_categories(self) -> None:
        for category in self._originals(self.world.categories):
            if category.default_assignee == self._if_member(category.default_assignee):
                self._duplicate(category)

    def _copy_storages(self) -> None:
        for use in self._originals(self.world.project_storages):
            self._duplicate(use, creator=self.actor.id)

    def _copy_work_packages(self) -> None:
        table = self.world.work_packages
        originals = self._originals(table)
        parents_first = sorted(originals, key=lambda each: len(trees.ancestors(table, each)))
        copies = [self._copy_work_package(original) for original in parents_first]
        for original in originals:
            self._copy_relations(original)
        # Children in other projects stay behind, so the totals may differ from the original's.
        excluded = excluded_statuses(self.world)
        for copy in reversed(copies):
            self.world.put(with_totals(copy, trees.children(table, copy), excluded))
        for copy in copies:
            journal.record(self.actor, table[copy.id])
        for copy in copies:
            if copy.parent is not None and table[copy.parent].project != self.target.id:
                ancestors.update(self.actor, None, table[copy.id])

    def _copy_work_package(self, original: WorkPackage) -> WorkPackage:
        copy = self._duplicate(
            original,
            author=self.actor.id,
            parent=self._copy_of("work_packages", original.parent),
            category=self._copy_ids.get(("categories", original.category)),
            version=self._copy_ids.get(("versions", original.version)),
            assignee=self._if_member(original.assignee),
            responsible=self._if_member(original.responsible),
            watchers=tuple(filter(self._may_watch, original.watchers)),
            custom_fields=self._custom_values(original),
            lock_version=0,
        )
        if "copyWorkPackageAttachments" in self.flags:
            self._copy_attachments(original, copy)
        if "copyFileLinks" in self.flags and "copyStorages" in self.flags:
            for file_link in self.world.file_links.where("work_package", original.id):
                self._duplicate(file_link, work_package=copy.id, creator=self.actor.id)
        return copy

    def _may_watch(self, user_id: int) -> bool:
        return "view_work_packages" in permissions_of(self.world, user_id, self.target.id)

    def _custom_values(self, original: WorkPackage) -> dict[int, Any]:
        """Without the users and versions that the target lacks."""
        values: dict[int, Any] = dict(original.custom_fields)
        translations = {"user": self._if_member, "version": self._if_available}
        for field in custom_fields.applying_to(self.world, "work_package"):
            if field.id in values and (translate := translations.get(field.format)):
                held = values[field.id]
                values[field.id] = (
                    tuple(filter(None, map(translate, held))) if field.multiple else translate(held)
                )
        return {id: value for id, value in values.items() if value not in (None, ())}

    def _copy_relations(self, original: WorkPackage) -> None:
        """A relation to another project is copied too, if such relations are allowed."""
        for relation in relations_of(self.world, original.id):
            ends = (relation.source, relation.target)
            is_inside = all(("work_packages", id) in self._copy_ids for id in ends)
            is_done = ("relations", relation.id) in self._copy_ids
            if not is_done and (is_inside or self.world.settings.cross_project_relations):
                source, target = (self._copy_of("work_packages", id) for id in ends)
                self._duplicate(relation, source=source, target=target)

    def _copy_attachments(self, original: Record, copy: Record) -> None:
        for attachment in self.world.attachments.where("container", original.address):
            self._duplicate(attachment, container=copy.address, downloads=0)

    def _copy_wiki(self) -> None:
        for page in self._originals(self.world.wiki_pages):
            copy = self._duplicate(page)
            if "copyWikiPageAttachments" in self.flags:
                self._copy_attachments(page, copy)

    def _copy_posts(self) -> None:
        for post in self._originals(self.world.posts):
            self._duplicate(post)

    def _copy_queries(self) -> None:
        for query in self._originals(self.world.queries):
            if not self.world.views.first("query", query.id):
                continue
            copy = self._duplicate(query, filters=tuple(map(self._copied_condition, query.filters)))
            for view in self.world.views.where("query", query.id):
                self._duplicate(view, query=copy.id)

    def _copied_condition(self, condition: Condition) -> Condition:
        kind = FILTERED_KINDS.get(canonical(condition.name))
        if kind is None:
            return condition
        values = (str(self._copy_of(kind, parse_id(value)) or value) for value in condition.values)
        return condition.replace(values=tuple(values))

    def _copy_overview(self) -> None:
        for grid in self._originals(self.world.grids):
            copy = self._duplicate(grid)
            for widget in self.world.widgets.where("grid", grid.id):
                self._duplicate(widget, grid=copy.id)
