"""From one row to its record."""

from mockop.model.record import Record
from mockop.scenario.defaults import Draft, Facts
from mockop.scenario.kinds import Kind
from mockop.scenario.problems import quote, refusal
from mockop.scenario.rows import Row
from mockop.scenario.scalars import Context
from mockop.scenario.shapes import read_keys
from mockop.scenario.sources import Sources

# Fields whose default needs one of these other fields.
NEEDED_UNLESS = {
    "users": ("login", "builtin"),
    "projects": ("name", "identifier"),
    "time_entries": ("project", "work_package"),
}


def read_row(row: Row, context: Context, sources: Sources) -> None:
    """Fill in the values that the row gives."""
    kind, entry, problems = row.kind, row.entry, sources.problems
    context.kind = kind.name
    context.project = (
        row.peek("project", context.names) if "project" in entry and "project" in kind.keys else None
    )
    values = row.values = read_keys(entry, kind.keys, context, problems, kind.nests) if entry else {}
    values["id"] = row.id
    if link := row.link:
        if values.setdefault(link, row.linked_to) != row.linked_to:
            problems.add(
                entry.place_of(link), f"{link}: this {kind.noun} is listed inside another one; leave it out"
            )
    try:
        kind.shorthand.expand(values, entry, sources)
    except ValueError as error:
        problems.catch(error, entry.place_of("file"))

    needed = [(field,) for field in kind.required if field not in values and field not in kind.defaults]
    for fields in filter(None, [*needed, NEEDED_UNLESS.get(kind.name)]):
        if all(values.get(field) is None and entry.get(kind.key_of[field]) is None for field in fields):
            problems.add(entry.place, f"this {kind.noun} needs {quote(kind.key_of[fields[0]])}")


def fill(kind: Kind, draft: Draft) -> None:
    """Add the defaults that can be worked out."""
    for field, default in kind.defaults.items():
        if field not in draft:
            try:
                draft[field] = default(draft)
            except LookupError:
                continue
    draft.pop("changes", None)


def build(row: Row, facts: Facts, number: int) -> Record:
    kind = row.kind
    draft = row.values = Draft(row.values, facts, number)
    fill(kind, draft)
    for field in kind.required:
        if field not in draft:
            what = f"this {kind.noun} needs {quote(kind.key_of[field])}, as the scenario has none to fall back on"
            raise refusal(row.entry.place, what)
    return kind.record_type(**draft)
