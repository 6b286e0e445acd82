"""The first pass after a write: what parents take from their children, dates aside."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mockop.domain import trees
from mockop.domain.actor import Actor
from mockop.domain.texts import Text, translate
from mockop.domain.work_packages.predecessors import Waits
from mockop.domain.work_packages.saving import save
from mockop.domain.work_packages.totals import excluded_statuses, with_totals
from mockop.model.records.work_packages import WorkPackage
from mockop.model.table import Table

NOTE = "_Updated automatically by changing values within child work package #{id}_\n"


class Change(NamedTuple):
    """Without a `before` the work package is new, and without an `after` it is gone."""

    before: WorkPackage | None
    after: WorkPackage | None

    @property
    def id(self) -> int:
        return next(each.id for each in self if each)

    def alters(self, field: str) -> bool:
        return getattr(self.before, field, None) != getattr(self.after, field, None)


def update(actor: Actor, before: WorkPackage | None, after: WorkPackage | None) -> None:
    update_all(actor, [Change(before, after)])


def update_all(actor: Actor, changes: Iterable[Change]) -> None:
    """Update these work packages and their present and former ancestors, each once."""
    world, table = actor.world, actor.world.work_packages
    excluded = excluded_statuses(world)
    for parent, change in _from_the_leaves(table, changes):
        children = trees.children(table, parent)
        updated = with_totals(parent, children, excluded)
        if parent.id == change.id:
            save(actor, updated)
            continue
        is_first_child = change.alters("parent") and [child.id for child in children] == [change.id]
        if is_first_child and not Waits(world).of(parent).has_predecessor:
            updated = updated.replace(schedule_manually=False)
        passes_on_days = change.alters("parent") or change.alters("ignore_non_working_days")
        if passes_on_days and children and not updated.schedule_manually:
            ignoring = any(child.ignore_non_working_days for child in children)
            updated = updated.replace(ignore_non_working_days=ignoring)
        save(actor, updated, comment=translate(Text(NOTE, id=change.id), actor.user.language))


def _from_the_leaves(
    table: Table[WorkPackage], changes: Iterable[Change]
) -> Iterator[tuple[WorkPackage, Change]]:
    """Each comes after its children. A line ends where it meets an earlier one, so the later comes first."""
    seen: set[int] = set()
    lines = []
    for change in changes:
        before, after = change
        for id in (after.id if after else None, before.parent if before else None):
            line = []
            while (member := table.get(id)) and member.id not in seen:
                seen.add(member.id)
                line.append((member, change))
                id = member.parent
            lines.append(line)
    for line in reversed(lines):
        yield from line
