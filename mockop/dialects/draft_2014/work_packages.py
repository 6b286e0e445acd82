from collections.abc import Iterator

from mockop.api.kit.call import Call
from mockop.api.kit.differences import Differences
from mockop.api.kit.parsing import as_object, as_text, links_in, read_changes
from mockop.api.kit.reply import Json, Reply
from mockop.api.resources.work_packages.relations import delete_relation
from mockop.dialects.draft_2014.work_package_shape import show_links, show_properties, show_work_package
from mockop.dialects.shared import differing
from mockop.domain.attributes import Changes
from mockop.domain.errors import ApiError, not_found, read_only, violation
from mockop.domain.identifiers import UNKNOWN, parse_id
from mockop.domain.texts import Text
from mockop.domain.violations import BLANK, INVALID, sentence
from mockop.domain.work_packages import drafts, writing
from mockop.domain.work_packages.access import find_visible, relations_of
from mockop.domain.work_packages.attributes import DESCRIPTION, LOCK_VERSION, PARENT, SUBJECT
from mockop.domain.work_packages.writability import EDIT
from mockop.model.records.work_packages import WorkPackage

differences = Differences()

UPDATE = "PATCH /work_packages/{id}"
WRITABLE = ("lockVersion", "subject", "description", "parentId")
READ_ONLY_LINKS = ("author", "responsible", "assignee", "parent")
PERMISSIONS = {SUBJECT: EDIT, DESCRIPTION: EDIT, PARENT: "manage_subtasks"}

differences.reword(
    UPDATE,
    MissingPermission="You are not allowed to edit the content of the work package.",
    UpdateConflict="Your changes could not be saved, "
    "because the work package was changed since you've seen it the last time.",
)


@differences.get("/work_packages/{id}")
def read_work_package(call: Call, id: int) -> Json:
    return show_work_package(call, find_visible(call.actor, id))


@differences.patch("/work_packages/{id}")
def update_work_package(call: Call, id: int) -> Json:
    actor = call.actor
    current = find_visible(actor, id)
    shown = show_properties(call, current)
    changes = _read_changes(call.body, shown)
    for attribute, permission in PERMISSIONS.items():
        if attribute in changes and changes[attribute] != attribute.of(current):
            actor.require(current.project, permission)
    violations = drafts.draft_change(actor, current, changes).violations
    for error in _faults(call, current, shown):
        violations.append(error)
    violations.raise_any()
    return show_work_package(call, writing.update(actor, current, changes))


def _read_changes(body: Json, shown: Json) -> Changes:
    """A hidden parent is shown as null, and stays if that is sent back."""
    changes = read_changes(body, (LOCK_VERSION, SUBJECT, DESCRIPTION))
    if "raw" not in as_object(body.get(DESCRIPTION.name)):
        changes.pop(DESCRIPTION, None)
    if differing(body, shown, ["parentId"]):
        sent = as_text(body["parentId"])
        changes[PARENT] = (parse_id(sent) or UNKNOWN) if sent else None
    return changes


def _faults(call: Call, current: WorkPackage, shown: Json) -> Iterator[ApiError]:
    if call.body.get("_type") != "WorkPackage":
        yield violation("_type", "The _type must be WorkPackage.")
    if not isinstance(call.body.get(DESCRIPTION.name, {}), dict):
        yield violation(DESCRIPTION.name, sentence(DESCRIPTION.label, INVALID))
    properties = differing(call.body, shown, (name for name in shown if name not in WRITABLE))
    sent, held = _targets(links_in(call.body)), _targets(show_links(call, current))
    links = differing(sent, dict.fromkeys(READ_ONLY_LINKS) | held, READ_ONLY_LINKS)
    for name in properties + links:
        yield read_only(name, Text("The {name} of a work package can't be changed.", name=name))


def _targets(links: Json) -> Json:
    return {name: as_object(each).get("href") for name, each in links.items()}


@differences.revises(UPDATE)
def revise_violation(call: Call, error: ApiError) -> ApiError:
    """The draft spells an attribute with a capital."""
    attribute = error.attribute
    if not attribute:
        return error
    if str(error.message) == str(sentence(SUBJECT.label, BLANK)):
        error = error.replace(message="The subject might not be blank.")
    return error.replace(details={"attribute": _capitalized(attribute)})


def _capitalized(name: str) -> str:
    return name[:1].upper() + name[1:]


@differences.delete("/work_packages/{id}/relations/{relation_id}")
def remove_relation(call: Call, id: int, relation_id: int) -> Reply:
    work_package = find_visible(call.actor, id)
    if all(relation.id != relation_id for relation in relations_of(call.world, work_package.id)):
        raise not_found(f"work package {id} has no relation {relation_id}")
    return delete_relation(call, relation_id)
