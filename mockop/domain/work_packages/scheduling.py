"""The second pass after a write: it moves the automatic work packages that depend on what changed."""

from collections.abc import Iterable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from mockop.domain import trees
from mockop.domain.actor import Actor
from mockop.domain.attributes import changed
from mockop.domain.work_packages import dates
from mockop.domain.work_packages.hierarchy import Span, has_children, span_below
from mockop.domain.work_packages.predecessors import Waits, successor_ids
from mockop.domain.work_packages.saving import save
from mockop.domain.working_days import WorkingDays
from mockop.model.records.work_packages import WorkPackage


class Aspect(Enum):
    # What it waits for. That passes down to its children.
    WAIT = auto()
    # Its dates. They pass up to its parent, and on to its successors.
    DATES = auto()


class Step(NamedTuple):
    aspect: Aspect
    id: int


def reschedule(
    actor: Actor, ids: Iterable[int | None], *, cause: int | None = None, automating: int | None = None
) -> None:
    """Reschedule these work packages and all that depend on them. One may become automatic on the way.

    The activities of those that move name the `cause`, which only the update of a work package has.
    """
    _Pass(actor, ids, cause, automating).run()


class _Pass:
    """Settles each work package once, after all that it depends on."""

    def __init__(
        self, actor: Actor, ids: Iterable[int | None], cause: int | None, automating: int | None
    ) -> None:
        self.actor = actor
        self.world = world = actor.world
        self.origins = {id for id in ids if id is not None and id in world.work_packages}
        self.cause = cause
        self.automating = automating
        self.waits = Waits(world)
        self.spans: dict[int, Span] = {}
        self.calendars = {every_day: WorkingDays(world, every_day=every_day) for every_day in (False, True)}

    def run(self) -> None:
        for step in self._in_order():
            if step.aspect is not Aspect.DATES:
                continue
            stored = self.world.work_packages[step.id]
            if self._is_automatic(stored):
                settled = self._settled(stored.replace(schedule_manually=False))
                has_moved = changed(stored, settled, dates.DERIVABLE)
                save(self.actor, settled, cause=self.cause if has_moved else None)

    def _is_automatic(self, work_package: WorkPackage) -> bool:
        return not work_package.schedule_manually or work_package.id == self.automating

    def _settled(self, work_package: WorkPackage) -> WorkPackage:
        days = self.calendars[work_package.ignore_non_working_days]
        if has_children(self.world, work_package):
            return dates.spanning(work_package, span_below(self.world, work_package, self.spans), days)
        has_predecessor, until = self.waits.of(work_package)
        if not has_predecessor and work_package.id != self.automating:
            return work_package.replace(schedule_manually=True)
        return dates.starting_on(work_package, days.on_or_after(until), days) if until else work_package

    def _in_order(self) -> Iterator[Step]:
        """A depth-first walk on a stack of its own. It also ends on a cycle, which a scenario may hold."""
        first = [Step(aspect, id) for id in sorted(self.origins) for aspect in Aspect]
        seen: set[Step] = set()
        finished: list[Step] = []
        path: list[tuple[Step | None, Iterator[Step]]] = [(None, iter(first))]
        while path:
            step, onward = path[-1]
            if following := next((each for each in onward if each not in seen), None):
                seen.add(following)
                path.append((following, self._depending_on(following)))
            else:
                path.pop()
                if step:
                    finished.append(step)
        return reversed(finished)

    def _depending_on(self, step: Step) -> Iterator[Step]:
        work_package = self.world.work_packages[step.id]
        may_differ = self._is_automatic(work_package) or step.id in self.origins
        if step.aspect is Aspect.DATES:
            if work_package.parent is not None:
                yield Step(Aspect.DATES, work_package.parent)
            if may_differ:
                yield from (Step(Aspect.WAIT, id) for id in successor_ids(self.world, step.id))
        elif may_differ:
            yield Step(Aspect.DATES, step.id)
            children = trees.children(self.world.work_packages, work_package)
            yield from (Step(Aspect.WAIT, child.id) for child in children)
