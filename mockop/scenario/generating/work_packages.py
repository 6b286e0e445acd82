"""Work packages and their relations, oldest first."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from mockop.domain.work_packages import choices, totals
from mockop.model.records.catalogue import WorkPackageType
from mockop.model.records.work_packages import Relation, RelationType, WorkPackage
from mockop.scenario.generating.plans import Plan, plan_family
from mockop.scenario.generating.studio import Studio
from mockop.scenario.generating.timeline import FIRST_DAY
from mockop.scenario.generating.traces import Traces
from mockop.scenario.generating.workplace import Workplace, stages_of

LOOSE_RELATIONS: tuple[RelationType, ...] = ("relates", "relates", "relates", "blocks", "requires")
STORY_POINTS = (1, 2, 3, 3, 5, 5, 8, 13)


class Family(NamedTuple):
    """What the work packages of one plan share."""

    place: Workplace
    thing: str
    # In minutes.
    age: int
    author: int
    category: int | None
    version: int | None


class WorkPackageMaker:
    def __init__(self, studio: Studio) -> None:
        self._studio = studio
        self._world = world = studio.world
        self._dice = studio.dice
        self._dates = studio.timeline.dates
        self._traces = Traces(studio)
        self._stages = {type.id: stages_of(world, type) for type in world.types}
        self._excluded = {status.id for status in world.statuses if status.excluded_from_totals}
        active = choices.priorities(world)
        # The default priority is as common as all others together, twice over.
        usual = [priority.id for priority in active if priority.default]
        self._priorities = [priority.id for priority in active] + usual * 2 * (len(active) - 1)
        self._next_id = world.next_id("work_packages")
        self._latest_alone: dict[int, int] = {}

    def add(self, count: int, places: Sequence[Workplace]) -> None:
        dice = self._dice
        unused = list(reversed(places))
        made = 0
        while made < count:
            # Each project gets its first before any gets more. Then the first projects are the busiest.
            place = unused.pop() if unused else places[int(len(places) * dice.fraction() ** 1.5)]
            day = FIRST_DAY * (1 - made / count)
            most = count - made - len(unused) if place.has_parents else 1
            plan, size = plan_family(dice, int(day) + dice.between(3, 45), most)
            family = Family(
                place,
                dice.pick(place.topic.things),
                self._studio.timeline.age_of(day) + 60,
                dice.pick(place.authors),
                dice.maybe(0.6, place.categories),
                place.version_for(self._dates[plan.last]) if dice.chance(0.7) else None,
            )
            members: list[tuple[WorkPackage, Plan]] = []
            root = self._make(plan, family, None, members)
            for work_package, its_plan in sorted(members, key=lambda member: member[0].id):
                new = self._stages[work_package.type].new
                self._traces.save(work_package, its_plan, place, family.thing, family.age, new)
            if size == 1:
                self._relate_loosely(root)
            made += size

    def _make(
        self, plan: Plan, family: Family, parent: int | None, members: list[tuple[WorkPackage, Plan]]
    ) -> WorkPackage:
        """The work package of a plan. It is added to `members`, with all below it."""
        id = self._next_id
        self._next_id += 1
        children: list[WorkPackage] = []
        for child in plan.children:
            children.append(self._make(child, family, id, members))
            if child.lag is not None:
                self._relate(children[-1].id, "follows", children[-2].id, child.lag)
        work_package = self._described(id, plan, family, parent)
        if children:
            work_package = totals.with_totals(work_package, children, self._excluded)
        members.append((work_package, plan))
        return work_package

    def _described(self, id: int, plan: Plan, family: Family, parent: int | None) -> WorkPackage:
        studio, dice, place = self._studio, self._dice, family.place
        genre, types = place.types_for(plan.genre)
        type = dice.pick(types)
        status = self._status(type, plan, is_in_family=bool(parent or plan.children))
        created_at = studio.timeline.ago(family.age)
        fields = place.fields[type.id]
        is_described = genre == "bug" or (genre != "milestone" and dice.chance(0.5))
        has_points = type.backlogs == "story" and "backlogs" in place.project.modules
        return WorkPackage(
            id=id,
            project=place.project.id,
            type=type.id,
            subject=studio.writer.say(genre, place.topic, family.thing),
            description=(
                studio.writer.description(place.topic, family.thing, of_bug=genre == "bug")
                if is_described
                else ""
            ),
            status=status,
            priority=dice.pick(self._priorities),
            author=family.author,
            assignee=dice.maybe(0.9 if plan.first <= 0 else 0.6, place.assignees),
            responsible=dice.maybe(0.8 if plan.children else 0.15, place.assignees),
            category=family.category,
            version=family.version,
            parent=parent,
            story_points=dice.maybe(0.6, STORY_POINTS) if has_points else None,
            custom_fields=studio.custom_values.make(fields, place.topic, place.members, place.versions),
            watchers=tuple(dice.some(dice.between(1, 2), place.readers)) if dice.chance(0.25) else (),
            created_at=created_at,
            updated_at=created_at,
            **self._schedule(type, plan, parent),
            **self._progress(type, plan, status),
        )

    def _status(self, type: WorkPackageType, plan: Plan, *, is_in_family: bool) -> int:
        stages = self._stages[type.id]
        if plan.first > 0:
            return stages.new
        # Some that stand alone are overdue.
        is_done = plan.last < 0 and (is_in_family or self._dice.chance(0.75))
        return self._dice.pick(stages.done if is_done else stages.begun)

    def _schedule(self, type: WorkPackageType, plan: Plan, parent: int | None) -> dict[str, Any]:
        if not (parent or plan.children or type.milestone) and self._dice.chance(0.15):
            return {}
        first = plan.last if type.milestone else plan.first
        return {
            "start_date": self._dates[first],
            "due_date": self._dates[plan.last],
            "duration": plan.last - first + 1,
            "schedule_manually": not plan.children and plan.lag is None,
        }

    def _progress(self, type: WorkPackageType, plan: Plan, status: int) -> dict[str, Any]:
        if type.milestone or plan.children or self._dice.chance(0.35):
            return {}
        work = 2.0 * self._dice.between(1, 3) * (plan.last - plan.first + 1)
        if self._world.statuses[status].closed:
            percent = 100
        else:
            percent = 0 if status == self._stages[type.id].new else 25 * self._dice.between(1, 3)
        return {"work": work, "remaining_work": work * (100 - percent) / 100, "percent_complete": percent}

    def _relate_loosely(self, work_package: WorkPackage) -> None:
        """Always to an older one outside any family, so that no circle can form."""
        older = self._latest_alone.get(work_package.project)
        if older and (type := self._dice.maybe(0.15, LOOSE_RELATIONS)):
            self._relate(work_package.id, type, older)
        self._latest_alone[work_package.project] = work_package.id

    def _relate(self, source: int, type: RelationType, target: int, lag: int | None = None) -> None:
        id = self._world.next_id("relations")
        self._world.put(Relation(id=id, source=source, type=type, target=target, lag=lag))
