"""The first pass after a write: what parents take from their children, dates aside."""

from mockop.domain import trees
from mockop.domain.actor import Actor
from mockop.domain.texts import Text, translate
from mockop.domain.work_packages import predecessors
from mockop.domain.work_packages.saving import save
from mockop.domain.work_packages.totals import with_totals
from mockop.model.records.work_packages import WorkPackage

NOTE = "_Updated automatically by changing values within child work package #{id}_\n"


def update(actor: Actor, before: WorkPackage | None, after: WorkPackage | None) -> None:
    """Update the present and former ancestors of a work package that was created, changed or deleted."""
    world, table = actor.world, actor.world.work_packages
    present = [after, *trees.ancestors(table, after)] if after else []
    former = trees.ancestors(table, before) if before else []
    present_ids = {each.id for each in present}
    adoptive_id = after.parent if after and (before is None or before.parent != after.parent) else None
    written_id = next(each.id for each in (before, after) if each)
    note = translate(Text(NOTE, id=written_id), actor.user.language)
    excluded = {status.id for status in world.statuses if status.excluded_from_totals}

    # Each comes after its children, and one that the two lines share comes once.
    for parent in [*(each for each in former if each.id not in present_ids), *present]:
        children = trees.children(table, parent)
        updated = with_totals(parent, children, excluded)
        if parent.id == adoptive_id and len(children) == 1 and not predecessors.own(world, parent.id):
            updated = updated.replace(schedule_manually=False)
        if children and not updated.schedule_manually:
            ignoring = any(child.ignore_non_working_days for child in children)
            updated = updated.replace(ignore_non_working_days=ignoring)
        save(actor, updated, comment="" if parent.id == written_id else note)
