"""What can be wrong between records that are each fine alone."""

import graphlib
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator

from mockop.model.store import SHARED_SEQUENCES
from mockop.scenario.format.kinds import KINDS
from mockop.scenario.loading.record_checks import check_record, problem_at
from mockop.scenario.loading.rows import Row, Rows
from mockop.scenario.problems import Problem, quote, suggest


def check_scenario(rows: Rows) -> Iterator[Problem]:
    for name, kind in KINDS.items():
        if name not in SHARED_SEQUENCES:
            yield from _duplicates(rows.numbered_with(name), ("id",))
        for fields in filter(None, [kind.identity, *((field,) for field in kind.unique)]):
            yield from _duplicates(rows.of[name], fields)
        for row in rows.of[name]:
            yield from check_record(row)
    for name in "projects", "work_packages":
        yield from _cycles(rows.of[name], "id", "parent", "the parents go round in a circle")
    follows = [row for row in rows.of["relations"] if row.values.get("type") == "follows"]
    yield from _cycles(follows, "source", "target", "work packages follow each other in a circle")
    yield from _gaps_in_history(rows)
    yield from _foreign_categories(rows)
    yield from _long_milestones(rows)
    yield from _unknown_containers(rows)
    yield from _wrong_roles(rows)


def _duplicates(rows: Iterable[Row], fields: tuple[str, ...]) -> Iterator[Problem]:
    seen: dict[Hashable, Row] = {}
    for row in rows:
        values = tuple(map(row.values.get, fields))
        if not values[0] or (None in values and _is_unread(row, fields)):
            continue
        first = seen.setdefault(values, row)
        if first is not row:
            keys = [row.kind.key_of[field] for field in fields]
            is_named = row.kind.key or len(keys) == 1
            shared = f"the {keys[0]} {quote(values[0])}" if is_named else f"the same {' and '.join(keys)}"
            where = first.entry.place_of(keys[0])
            yield problem_at(row, fields[0], f"the {first.kind.noun} at {where} already has {shared}")


def _is_unread(row: Row, fields: tuple[str, ...]) -> bool:
    return any(row.kind.key_of[field] in row.entry and field not in row.values for field in fields)


def _cycles(rows: list[Row], start: str, end: str, what: str) -> Iterator[Problem]:
    edges: dict[int, dict[int, Row]] = defaultdict(dict)
    for row in rows:
        if row.values.get(start) and row.values.get(end):
            edges[row.values[start]][row.values[end]] = row
    for _ in range(20):
        try:
            graphlib.TopologicalSorter(edges).prepare()
            return
        except graphlib.CycleError as error:
            circle = error.args[1][::-1]
        shown = circle if len(circle) <= 10 else [*circle[:8], "…", circle[-1]]
        yield problem_at(edges[circle[0]].pop(circle[1]), end, f"{what}: {' → '.join(map(str, shown))}")


def _gaps_in_history(rows: Rows) -> Iterator[Problem]:
    counts: Counter[int | None] = Counter()
    for row in rows.of["activities"]:
        counts[row.values.get("work_package")] += 1
        due = counts[row.values.get("work_package")]
        if "version" in row.entry and row.values.get("version", due) != due:
            yield problem_at(
                row, "version", f"version: activities count up from 1, so this one is number {due}"
            )


def _foreign_categories(rows: Rows) -> Iterator[Problem]:
    projects = {row.id: row.values.get("project") for row in rows.of["categories"]}
    for row in rows.of["work_packages"]:
        own, of_category = row.values.get("project"), projects.get(row.values.get("category", 0))
        if own and of_category and own != of_category:
            yield problem_at(
                row, "category", f"category: {quote(row.entry['category'])} belongs to another project"
            )


def _long_milestones(rows: Rows) -> Iterator[Problem]:
    milestones = {row.id for row in rows.of["types"] if row.values.get("milestone")}
    for row in rows.of["work_packages"]:
        if row.values.get("type") in milestones and "start_date" in row.entry and "due_date" in row.entry:
            start, due = row.values.get("start_date"), row.values.get("due_date")
            if start and due and start < due:
                yield problem_at(row, "due_date", "a milestone has one day; give it as 'date'")


def _unknown_containers(rows: Rows) -> Iterator[Problem]:
    kinds = [name for name, kind in KINDS.items() if "attachments" in kind.nests]
    ids = {name: {row.id for row in rows.of[name]} for name in kinds}
    for row in rows.of["attachments"]:
        if container := row.values.get("container"):
            if container.kind not in ids:
                what = f"{quote(container.kind)} cannot have attachments{suggest(container.kind, kinds)}"
                yield problem_at(row, "container", f"container: {what}")
            elif container.id not in ids[container.kind]:
                what = f"there is no {KINDS[container.kind].noun} with the id {container.id}"
                yield problem_at(row, "container", f"container: {what}")


def _wrong_roles(rows: Rows) -> Iterator[Problem]:
    roles = {row.id: row for row in rows.of["roles"]}
    for row in rows.of["memberships"]:
        in_project = row.link == "project" or row.entry.get("project") is not None
        for role in (roles[id] for id in row.values.get("roles", ())):
            if in_project and role.values.get("is_global"):
                yield problem_at(
                    row, "roles", f"{quote(role.key)} is a global role; list it under 'global_roles'"
                )
            elif not in_project and not role.values.get("is_global"):
                yield problem_at(
                    row, "roles", f"{quote(role.key)} is a role for projects; list it under 'members'"
                )
