"""Work, remaining work and % complete: any two of them give the third."""

import math
import re

from mockop.domain.violations import NOT_A_NUMBER, Violations
from mockop.domain.work_packages import totals
from mockop.domain.work_packages.attributes import PERCENT_COMPLETE, REMAINING_WORK, WORK
from mockop.domain.work_packages.edit import Edit
from mockop.model.records.work_packages import WorkPackage

NEGATIVE = "must be greater than or equal to 0."
WITH_SIGN = re.compile(r"([-+]?[0-9]{1,9})(\.[0-9]+)?\s*%")


def rounded(hours: float | None) -> float | None:
    """To the two decimals that are stored, half up."""
    return None if hours is None else math.floor(round(hours * 100, 6) + 0.5) / 100


def derive(edit: Edit) -> Edit:
    """Fill in the values that were not sent. Values that will be refused lead to nothing."""
    edit = edit.setting(percent_complete=_whole(PERCENT_COMPLETE.of(edit.after)))
    is_excessive = REMAINING_WORK in edit.sent and _exceeds_work(edit.after)
    if _is_in_range(edit.after) and not (is_excessive and PERCENT_COMPLETE not in edit.sent):
        edit = _with_remaining_work(_with_work(edit))
        edit = _with_percent_complete(edit) if _moves_percent_complete(edit) else edit
    return edit.setting(work=rounded(edit.after.work), remaining_work=rounded(edit.after.remaining_work))


def _whole(percent: object) -> object:
    """A fraction is cut off, and a percent sign may follow."""
    if isinstance(percent, str) and (match := WITH_SIGN.fullmatch(percent.strip())):
        return int(match[1])
    return int(percent) if isinstance(percent, float) else percent


def _with_work(edit: Edit) -> Edit:
    work, remaining, percent = edit.after.work, edit.after.remaining_work, edit.after.percent_complete
    if WORK in edit.sent or not edit.changes(REMAINING_WORK, PERCENT_COMPLETE) or percent == 100:
        return edit
    if remaining is None:
        return edit.setting(work=None) if edit.changes(REMAINING_WORK) and percent is not None else edit
    if work is not None and not {REMAINING_WORK, PERCENT_COMPLETE} <= edit.sent:
        return edit
    return edit.setting(work=remaining * 100 / (100 - (percent or 0)))


def _with_remaining_work(edit: Edit) -> Edit:
    if REMAINING_WORK in edit.sent or not edit.changes(WORK, PERCENT_COMPLETE):
        return edit
    return edit.setting(remaining_work=_remaining_work(edit))


def _remaining_work(edit: Edit) -> float | None:
    work, remaining, percent = edit.after.work, edit.after.remaining_work, edit.after.percent_complete
    if work is None:
        return None if edit.changes(WORK) and percent is not None else remaining
    if remaining is None:
        return work * (100 - (percent or 0)) / 100
    if edit.before.work is None:
        return remaining
    if PERCENT_COMPLETE in edit.sent:
        return None if percent is None else work * (100 - percent) / 100
    return min(max(remaining + work - edit.before.work, 0), work)


def _moves_percent_complete(edit: Edit) -> bool:
    """A percentage that stood alone is kept: the missing amount of work was derived from it."""
    if PERCENT_COMPLETE in edit.sent or edit.after.work is None or not edit.changes(WORK, REMAINING_WORK):
        return False
    before = edit.before
    stood_alone = before.percent_complete is not None and (before.work, before.remaining_work) == (None, None)
    return not stood_alone or {WORK, REMAINING_WORK} <= edit.sent


def _with_percent_complete(edit: Edit) -> Edit:
    work, remaining = rounded(edit.after.work), rounded(edit.after.remaining_work)
    return edit.setting(percent_complete=totals.percent_complete(work, remaining))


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
    if _exceeds_work(edit.after) and percent != 100:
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
