"""Creating, changing, starring and deleting queries."""

from typing import Any, NamedTuple

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Changes, Format, differing
from mockop.domain.errors import forbidden
from mockop.domain.projects import access as projects
from mockop.domain.queries import access
from mockop.domain.violations import INVALID, Draft, Violations
from mockop.domain.work_package_search.search import Search, default_query
from mockop.model.records.queries import Query

NAME = Attribute("name", "Name", required=True, min_length=1, max_length=255)
USER = Attribute(
    "user", "User", Format.LINK, targets=("users",), required=True, has_default=True, writable=False
)
TIMELINE_LABELS = Attribute(
    "timelineLabels", "Timeline labels", has_default=True, schema_type="QueryTimelineLabels"
)
LABEL_PLACES = {"left", "right", "farRight"}
NOT_PUBLIC = "Public - The user has no permission to create public views."


class Edit(NamedTuple):
    """What a request sends: new values by the record's field, and the times that it may not write."""

    fields: dict[str, Any]
    read_only: Changes


def draft(actor: Actor, query: Query, edit: Edit) -> Draft[Query]:
    changed = query.replace(**edit.fields)
    is_project_lost = changed.project is not None and not projects.get_visible(actor, changed.project)
    if is_project_lost:
        changed = changed.replace(project=None)

    violations = Violations()
    if changed.timeline_labels and set(changed.timeline_labels) != LABEL_PLACES:
        violations.add(TIMELINE_LABELS, INVALID)
    search = Search(actor, changed)
    for name, message in search.faults():
        violations.add_message(name, message)
    if is_project_lost:
        violations.add_message("project", "Project not found")
    if changed.public and not query.public and not access.may_publish(actor, changed):
        violations.add_message("public", NOT_PUBLIC)
    violations.check_present(NAME, changed.name)
    violations.check_length(NAME, changed.name)
    for attribute in differing(query, edit.read_only) + ([] if changed.user == query.user else [USER]):
        violations.add_read_only(attribute)
    return Draft(changed.replace(filters=tuple(condition for _, condition in search.conditions)), violations)


def create(actor: Actor, edit: Edit) -> Query:
    """Unlike its form, this does not start from the default query. Nor does it need `save_queries`."""
    if actor.is_visitor:
        raise forbidden("a visitor cannot own a query")
    blank = default_query(actor, None).replace(filters=(), sort_by=(), show_hierarchies=False)
    query = draft(actor, blank, edit).valid()
    id = actor.world.next_id("queries")
    return actor.world.put(query.replace(id=id, created_at=actor.now, updated_at=actor.now))


def update(actor: Actor, query: Query, edit: Edit) -> Query:
    access.require_change(actor, query, query.replace(**edit.fields))
    return actor.save(draft(actor, query, edit).valid())


def set_star(actor: Actor, query: Query, *, starred: bool) -> Query:
    access.require_change(actor, query, query)
    return actor.save(query.replace(starred=starred))


def delete(actor: Actor, query: Query) -> None:
    if not access.may_delete(actor, query):
        raise forbidden(actor.lacks(query.project, access.permission_to_save(query)))
    actor.world.delete(query)
