"""From one row to its record."""

from mockop.model.record import Record
from mockop.scenario.format.defaults import Draft, Facts
from mockop.scenario.loading.rows import Row
from mockop.scenario.problems import quote, refusal
from mockop.scenario.shapes.base import Context
from mockop.scenario.shapes.structs import read_keys
from mockop.scenario.text.sources import Sources


def read_row(row: Row, context: Context, sources: Sources) -> None:
    """Fill in the values that the row gives."""
    kind, entry, problems = row.kind, row.entry, sources.problems
    context.kind = kind.name
    context.project = context.names.get(("projects",), entry["project"]) if entry.get("project") else None
    values = row.values = read_keys(entry, kind.keys, context, problems, kind.nests)
    values["id"] = row.id
    if link := row.link:
        owner = row.linked_to
        if values.setdefault(link, owner) != owner:
            problems.add(entry.place_of(link), f"{link}: leave it out here, as the list says whose this is")
    try:
        kind.shorthand.expand(values, entry, sources)
    except ValueError as error:
        problems.catch(error, entry.place_of("file"))

    for fields in kind.needs:
        if fields[0] in values and values[fields[0]] is not None:
            continue
        keys = [kind.key_of[field] for field in fields]
        # A key that could not be read has a problem already.
        if all(entry.get(key) is None for key in keys):
            hint = "; it has no value, and text that starts with # needs quotes" if keys[0] in entry else ""
            problems.add(entry.place, f"this {kind.noun} needs {quote(keys[0])}{hint}")


def build(row: Row, facts: Facts, number: int) -> Record:
    """The row's record, with its defaults. They are added to the row's values too."""
    kind = row.kind
    draft = row.values = Draft(row.values, facts, number)
    for field, default in kind.defaults.items():
        if field not in draft:
            try:
                draft[field] = default(draft)
            except LookupError:
                continue
    draft.pop("changes", None)
    if missing := kind.required.difference(draft):
        key = quote(kind.key_of[min(missing)])
        raise refusal(row.entry.place, f"this {kind.noun} needs {key}, and there is none to fall back on")
    return kind.record_type(**draft)
