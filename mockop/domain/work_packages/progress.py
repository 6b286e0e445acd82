"""Work, remaining work and % complete: any two of them give the third."""

import math
from typing import Any

from mockop.domain.violations import NOT_A_NUMBER, Violations
from mockop.domain.work_packages import totals
from mockop.domain.work_packages.attributes import PERCENT_COMPLETE, REMAINING_WORK, WORK
from mockop.domain.work_packages.edit import Edit
from mockop.model.records.work_packages import WorkPackage

NEGATIVE = "must be greater than or equal to 0."


def rounded(hours: float | None) -> float | None:
    """To the two decimals that are stored, half up."""
    return None if hours is None else math.floor(round(hours * 100, 6) + 0.5) / 100


def derive(edit: Edit) -> Edit:
    """Fill in the values that were not sent. Values that will be refused lead to nothing."""
    edit = _as_stored(edit)
    after = edit.after
    if not _is_in_range(after):
        return edit
    if REMAINING_WORK in edit.sent and PERCENT_COMPLETE not in edit.sent and _exceeds_work(after):
        return edit
    if WORK not in edit.sent and edit.changes(REMAINING_WORK, PERCENT_COMPLETE):
        edit = edit.setting(work=rounded(_work(edit)))
    if REMAINING_WORK not in edit.sent and edit.changes(WORK, PERCENT_COMPLETE):
        edit = edit.setting(remaining_work=rounded(_remaining_work(edit)))
    if PERCENT_COMPLETE not in edit.sent and edit.changes(WORK, REMAINING_WORK):
        edit = edit.setting(percent_complete=_percent_complete(edit.after))
    return edit


def _as_stored(edit: Edit) -> Edit:
    percent: Any = edit.after.percent_complete
    sent_hours = (each for each in (WORK, REMAINING_WORK) if each in edit.sent)
    hours = {str(each.field): rounded(each.of(edit.after)) for each in sent_hours}
    return edit.setting(percent_complete=int(percent) if isinstance(percent, float) else percent, **hours)


def _work(edit: Edit) -> float | None:
    work, remaining, percent = edit.after.work, edit.after.remaining_work, edit.after.percent_complete
    if remaining is None:
        return None if edit.changes(REMAINING_WORK) and percent is not None else work
    if work is not None and not {REMAINING_WORK, PERCENT_COMPLETE} <= edit.sent:
        return work
    if percent is None:
        return None if PERCENT_COMPLETE in edit.sent else remaining
    return work if percent == 100 else remaining * 100 / (100 - percent)


def _remaining_work(edit: Edit) -> float | None:
    work, remaining, percent = edit.after.work, edit.after.remaining_work, edit.after.percent_complete
    if work is None:
        return None if edit.changes(WORK) else remaining
    if PERCENT_COMPLETE in edit.sent and percent is None:
        return None
    if PERCENT_COMPLETE in edit.sent or remaining is None:
        return work * (100 - (percent or 0)) / 100
    if edit.before.work is None:
        return remaining
    return min(max(remaining + work - edit.before.work, 0), work)


def _percent_complete(after: WorkPackage) -> int | None:
    if after.work is None or after.remaining_work is None or _exceeds_work(after):
        return after.percent_complete
    return totals.percent_complete(after.work, after.remaining_work)


def _exceeds_work(after: WorkPackage) -> bool:
    return after.work is not None and after.remaining_work is not None and after.remaining_work > after.work


def _is_in_range(after: WorkPackage) -> bool:
    violations = Violations()
    check_ranges(after, violations)
    return not violations


def check_ranges(after: WorkPackage, violations: Violations) -> None:
    percent = PERCENT_COMPLETE.of(after)
    if isinstance(percent, str):
        violations.add(PERCENT_COMPLETE, NOT_A_NUMBER)
    elif percent is not None and not 0 <= percent <= 100:
        violations.add(PERCENT_COMPLETE, "must be between 0 and 100.")
    for attribute in (WORK, REMAINING_WORK):
        if (attribute.of(after) or 0) < 0:
            violations.add(attribute, NEGATIVE)


def check_agreement(edit: Edit, violations: Violations) -> None:
    work, remaining = edit.after.work, edit.after.remaining_work
    percent = PERCENT_COMPLETE.of(edit.after)
    if not edit.changes(WORK, REMAINING_WORK, PERCENT_COMPLETE) or min(work or 0, remaining or 0) < 0:
        return
    if _exceeds_work(edit.after):
        if edit.changes(WORK):
            violations.add(WORK, "cannot be lower than Remaining work.")
        if edit.changes(REMAINING_WORK):
            violations.add(REMAINING_WORK, "cannot be higher than Work.")
    elif work == 0 and percent is not None:
        violations.add(PERCENT_COMPLETE, "cannot be set when Work is 0h")
    elif percent == 100 and work is not None and remaining != 0:
        violations.add(REMAINING_WORK, "must be 0h when Work is set and %\N{NO-BREAK SPACE}Complete is 100%.")
    elif work and remaining is not None and percent is not None:
        if not _matches(0 if isinstance(percent, str) else percent, work, remaining):
            violations.add(PERCENT_COMPLETE, "does not match Work and Remaining work")
    elif _is_in_range(edit.after):
        _check_none_missing(work, remaining, percent, violations)


def _matches(percent: int, work: float, remaining: float) -> bool:
    """The exact percentage may be rounded either way. Hundredths keep the arithmetic exact."""
    whole, left = round(work * 100), round(remaining * 100)
    return percent - 100 * (whole - left) // max(whole, 1) in (0, 1)


def _check_none_missing(
    work: float | None, remaining: float | None, percent: int | None, violations: Violations
) -> None:
    if work is None and remaining is not None and percent == 100:
        violations.add(
            REMAINING_WORK, "must be empty when Work is empty and %\N{NO-BREAK SPACE}Complete is 100%."
        )
    elif work is None and remaining is not None and percent is not None:
        violations.add(WORK, "required when Remaining work and % Complete are set.")
    elif work and remaining is None and percent is not None:
        violations.add(REMAINING_WORK, "required when Work and % Complete are set.")
    elif work and remaining is not None and percent is None:
        violations.add(PERCENT_COMPLETE, "required when Work and Remaining work are set.")
