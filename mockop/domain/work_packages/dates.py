"""Start, finish and duration of the work package that is written: any two of them give the third."""

from collections.abc import Set
from datetime import date

from mockop.domain.attributes import Attribute
from mockop.domain.violations import Violations
from mockop.domain.work_packages.attributes import (
    DUE_DATE,
    DURATION,
    IGNORE_NON_WORKING_DAYS,
    PARENT,
    SCHEDULE_MANUALLY,
    START_DATE,
    TYPE,
    is_milestone,
)
from mockop.domain.work_packages.edit import Edit
from mockop.domain.work_packages.hierarchy import Span, has_children, is_automatic_parent, span_below
from mockop.domain.work_packages.predecessors import Waits
from mockop.domain.working_days import WorkingDays
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

# In the order in which they give way.
DERIVABLE = (DURATION, DUE_DATE, START_DATE)

TOO_EARLY = "can only be set to {date} or later so as not to violate the work package's relationships."
NOT_CLEARABLE = {
    DURATION: "can not be set to null as start date and finish date are known.",
    START_DATE: "can not be set to null as finish date and duration are known.",
    DUE_DATE: "can not be set to null as start date and duration are known.",
}


def calendar_of(world: World, work_package: WorkPackage) -> WorkingDays:
    return WorkingDays(world, every_day=work_package.ignore_non_working_days)


def spanning(parent: WorkPackage, span: Span, days: WorkingDays) -> WorkPackage:
    duration = days.count(span.first, span.last) if span.first and span.last else None
    return parent.replace(start_date=span.first, due_date=span.last, duration=duration or None)


def starting_on(work_package: WorkPackage, start: date, days: WorkingDays) -> WorkPackage:
    """It keeps its duration. Without one it keeps its finish, if that is still possible."""
    if work_package.duration:
        return work_package.replace(start_date=start, due_date=days.nth(start, work_package.duration))
    if work_package.due_date is None:
        return work_package.replace(start_date=start)
    due = days.on_or_after(max(start, work_package.due_date))
    return work_package.replace(start_date=start, due_date=due, duration=days.count(start, due))


def derive(edit: Edit) -> Edit:
    world, days = edit.world, calendar_of(edit.world, edit.after)
    if is_automatic_parent(world, edit.after):
        return _with_dates_of(edit, spanning(edit.after, span_below(world, edit.before), days))
    if edit.is_new:
        edit = _inheriting(edit)
    after, is_one_day = edit.after, is_milestone(world, edit.after.type)
    if is_one_day and edit.changes(TYPE):
        day = after.due_date or after.start_date
        after = after.replace(start_date=day, due_date=day)
    if start := _imposed_start(edit, after, days):
        after = _pushed(after, start, edit.sent, days)
    if is_one_day:
        after = after.replace(duration=1)
    after = _completed(_on_working_days(after, days), edit.sent, days)
    return _with_dates_of(edit, after.replace(duration=1) if is_one_day else after)


def _with_dates_of(edit: Edit, dated: WorkPackage) -> Edit:
    return edit.setting(start_date=dated.start_date, due_date=dated.due_date, duration=dated.duration)


def _inheriting(edit: Edit) -> Edit:
    """A new child takes the dates of its parent, as long as its start stays before its finish."""
    parent = edit.world.work_packages.get(edit.after.parent)
    if parent is None:
        return edit
    start, due = edit.after.start_date, edit.after.due_date
    if START_DATE not in edit.sent and _are_in_order(parent.start_date, due or parent.due_date):
        start = parent.start_date
    if DUE_DATE not in edit.sent and _are_in_order(start or parent.start_date, parent.due_date):
        due = parent.due_date
    return edit.setting(start_date=start, due_date=due)


def _are_in_order(start: date | None, due: date | None) -> bool:
    return start is None or due is None or start < due


def _imposed_start(edit: Edit, after: WorkPackage, days: WorkingDays) -> date | None:
    """From its predecessors or those of a new parent. The latter also give a manual one a missing start."""
    if edit.is_new or has_children(edit.world, after) or (after.schedule_manually and after.start_date):
        return None
    parent = edit.world.work_packages.get(after.parent) if edit.changes(PARENT) else None
    starts = [_earliest_start(edit), Waits(edit.world).of(parent).until if parent else None]
    start = max(filter(None, starts), default=None)
    return start and days.on_or_after(start)


def _pushed(after: WorkPackage, start: date, sent: Set[Attribute], days: WorkingDays) -> WorkPackage:
    if DUE_DATE in sent or (after.duration is not None and after.duration < 1):
        return after.replace(start_date=start)
    if after.due_date and (IGNORE_NON_WORKING_DAYS in sent or after.duration is None):
        return after.replace(start_date=start, due_date=max(start, after.due_date))
    return starting_on(after, start, days)


def _earliest_start(edit: Edit) -> date | None:
    """As the work package is stored. A new one waits for nothing yet, and is moved once it is saved."""
    until = None if edit.after.schedule_manually else Waits(edit.world).of(edit.before).until
    return until and calendar_of(edit.world, edit.after).on_or_after(until)


def _on_working_days(after: WorkPackage, days: WorkingDays) -> WorkPackage:
    start, due = after.start_date, after.due_date
    return after.replace(start_date=start and days.on_or_after(start), due_date=due and days.on_or_after(due))


def _completed(after: WorkPackage, fixed: Set[Attribute], days: WorkingDays) -> WorkPackage:
    """Derive the first value whose two others are set, or else clear the first that has only one."""
    start, due, duration = after.start_date, after.due_date, after.duration
    if DURATION not in fixed and start and due:
        return after.replace(duration=days.count(start, due))
    if duration is not None and duration < 1:
        return after
    if DUE_DATE not in fixed and start and duration:
        return after.replace(due_date=days.nth(start, duration))
    if START_DATE not in fixed and due and duration:
        return after.replace(start_date=days.nth(due, -duration))
    for attribute in DERIVABLE:
        if attribute not in fixed and any(other.of(after) for other in DERIVABLE if other is not attribute):
            return after.replace(**{str(attribute.field or attribute.name): None})
    return after


def check_order(edit: Edit, violations: Violations) -> None:
    start, due = edit.after.start_date, edit.after.due_date
    if is_automatic_parent(edit.world, edit.after):
        return
    earliest = _earliest_start(edit)
    for attribute, day in ((START_DATE, start), (DUE_DATE, due)):
        if earliest and day and day < earliest:
            violations.add(attribute, TOO_EARLY, date=earliest)
    if start and due and due < start:
        violations.add(DUE_DATE, "must be greater than or equal to the start date.")


def check_milestone(edit: Edit, violations: Violations) -> None:
    start, due = edit.after.start_date, edit.after.due_date
    if not is_milestone(edit.world, edit.after.type) or is_automatic_parent(edit.world, edit.after):
        return
    if start and due and start != due:
        violations.add(DUE_DATE, "is not on start date, although this is required for milestones.")


def check_duration(edit: Edit, violations: Violations) -> None:
    after = edit.after
    if is_automatic_parent(edit.world, after):
        return
    if after.duration is not None and after.duration < 1:
        violations.add(DURATION, "must be greater than 0.")
    elif after.start_date and after.due_date and after.duration:
        interval = calendar_of(edit.world, after).count(after.start_date, after.due_date)
        if after.duration > interval:
            violations.add(DURATION, "is larger than the interval between the start and the finish date.")
        elif after.duration < interval:
            violations.add(DURATION, "is smaller than the interval between the start and the finish date.")
    elif len(missing := [each for each in DERIVABLE if each.of(after) is None]) == 1:
        violations.add(missing[0], NOT_CLEARABLE[missing[0]])


def check_mode_of_new(edit: Edit, violations: Violations) -> None:
    parent = edit.world.work_packages.get(edit.after.parent)
    if not (edit.after.schedule_manually or (parent and Waits(edit.world).of(parent).has_predecessor)):
        complaint = "cannot be set to false (automatically scheduled) as it has no predecessors or children."
        violations.add(SCHEDULE_MANUALLY, complaint)
