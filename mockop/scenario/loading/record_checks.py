"""What can be wrong with one record whose values are each fine alone."""

import re
import zoneinfo
from collections.abc import Callable, Iterator

from mockop.scenario.format.defaults import slug
from mockop.scenario.loading.rows import Row
from mockop.scenario.problems import Problem, quote

IDENTIFIER = re.compile("(?![0-9]+$)[a-z0-9_-]+")
# The first field of each must not exceed the second.
ORDERED = (
    ("start_date", "due_date", "due_date is before start_date"),
    ("start_date", "end_date", "end_date is before start_date"),
    ("remaining_work", "work", "work is less than remaining_work"),
)


def check_record(row: Row) -> Iterator[Problem]:
    get = row.values.get
    for lower, upper, what in ORDERED:
        if get(lower) is not None and get(upper) is not None and row.values[lower] > row.values[upper]:
            yield problem_at(row, upper, what)
    if row.kind.key and not get("builtin") and not get(row.kind.key, "-").strip():
        yield problem_at(row, row.kind.key, f"{row.kind.key} is blank")
    if check := BY_KIND.get(row.kind.name):
        yield from check(row)


def problem_at(row: Row, field: str, what: str) -> Problem:
    return Problem(row.entry.place_of(row.kind.key_of.get(field, field)), what)


def _check_project(row: Row) -> Iterator[Problem]:
    identifier = row.values.get("identifier", "-")
    if not IDENTIFIER.fullmatch(identifier):
        what = f"use lower-case letters, digits, - and _, and not digits alone: {quote(slug(identifier))}"
        yield problem_at(row, "identifier", f"identifier: {what}")


def _check_user(row: Row) -> Iterator[Problem]:
    if preferences := row.values.get("preferences"):
        try:
            zoneinfo.ZoneInfo(preferences.time_zone)
        except (ValueError, LookupError, OSError):
            what = f"expected a name such as Europe/Berlin, not {quote(preferences.time_zone)}"
            yield problem_at(row, "preferences", f"time_zone: {what}")


def _check_relation(row: Row) -> Iterator[Problem]:
    get = row.values.get
    # One that follows itself is found as a circle.
    if get("source") and get("source") == get("target") and get("type") != "follows":
        yield problem_at(row, "target", "a work package cannot be related to itself")


def _check_switch(row: Row) -> Iterator[Problem]:
    get = row.values.get
    if get("user") and get("role"):
        yield problem_at(row, "role", "a switch is for a user or for a role, not for both")
    elif not row.entry.get("grant") and not row.entry.get("deny"):
        yield problem_at(row, "grant", "a switch needs 'grant' or 'deny'")
    elif both := set(get("grant", ())).intersection(get("deny", ())):
        yield problem_at(row, "deny", f"{quote(min(both))} is both granted and denied")


def _check_fault(row: Row) -> Iterator[Problem]:
    """These paths look right, and would never match."""
    path = row.values.get("path", "*")
    if placeholder := re.search(r"{[^/]*}|(?<=/):\w+", path):
        yield problem_at(row, "path", f"path: write * in place of {quote(placeholder[0])}")
    elif path.startswith("/__mockop"):
        yield problem_at(row, "path", "path: no fault strikes the control API")


BY_KIND: dict[str, Callable[[Row], Iterator[Problem]]] = {
    "projects": _check_project,
    "users": _check_user,
    "relations": _check_relation,
    "permissions": _check_switch,
    "faults": _check_fault,
}
