"""How the draft shows a work package."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.showing import show_value
from mockop.api.resources.work_packages.links import PAGE, action_links
from mockop.dialects.draft_2014.activities import show_activity
from mockop.dialects.draft_2014.shapes import link_to_person, show_attachment, show_relation, show_user
from mockop.dialects.draft_2014.textile import formattable
from mockop.dialects.draft_2014.watchers import show_watchers
from mockop.dialects.shared import in_seconds
from mockop.domain import custom_fields
from mockop.domain.activities import access as activities
from mockop.domain.attachments.containers import attached_to
from mockop.domain.attributes import Format
from mockop.domain.work_packages import access
from mockop.model.records.custom_fields import CustomField
from mockop.model.records.people import Principal, User
from mockop.model.records.work_packages import WorkPackage


def show_work_package(call: Call, work_package: WorkPackage) -> Json:
    return {
        "_type": "WorkPackage",
        "_links": show_links(call, work_package),
        **show_properties(call, work_package),
        "_embedded": _embedded(call, work_package),
    }


def show_properties(call: Call, work_package: WorkPackage) -> Json:
    world, work = call.world, work_package.work
    status = world.statuses[work_package.status]
    version = world.versions.get(work_package.version)
    parent = access.get_visible(call.actor, work_package.parent)
    fields = custom_fields.of_work_package(world, work_package.project, work_package.type)
    return {
        "id": work_package.id,
        "lockVersion": work_package.lock_version,
        "subject": work_package.subject,
        "type": world.types[work_package.type].name,
        "description": formattable(call, work_package.description, work_package),
        "status": status.name,
        "isClosed": status.closed,
        "priority": world.priorities[work_package.priority].name,
        "startDate": work_package.start_date and work_package.start_date.isoformat(),
        "dueDate": work_package.due_date and work_package.due_date.isoformat(),
        "estimatedTime": {"units": "hours", "value": work if work is None or work % 1 else int(work)},
        "percentageDone": work_package.percent_complete or 0,
        "versionId": version and version.id,
        "versionName": version and version.name,
        "projectId": work_package.project,
        "projectName": world.projects[work_package.project].name,
        "parentId": parent and parent.id,
        "createdAt": in_seconds(work_package.created_at),
        "updatedAt": in_seconds(work_package.updated_at),
        "customProperties": [
            {"name": field.name, "format": field.format, "value": _custom_value(call, work_package, field)}
            for field in fields
        ],
    }


def _custom_value(call: Call, work_package: WorkPackage, field: CustomField) -> object:
    """An option, a user or a version is shown by its name."""
    attribute = custom_fields.attribute_of(field)
    value = attribute.of(work_package)
    if value is None:
        return ""
    if attribute.format is Format.LINK:
        shown = show_value(call, attribute, value)
        return [each["title"] for each in shown] if attribute.many else shown["title"] or ""
    return value.isoformat() if attribute.format is Format.DATE else value


def show_links(call: Call, work_package: WorkPackage) -> Json:
    present = action_links(call, work_package)
    links = {"self": link_to(work_package)}
    links |= {name: each for today, name, each in _actions(call, work_package) if today in present}
    links |= {
        name: present[name] for name in ("addRelation", "changeParent", "addComment") if name in present
    }
    links |= {name: link_to_person(person) for name, person in _people(call, work_package).items()}
    return links | _family_links(call, work_package)


def _actions(call: Call, work_package: WorkPackage) -> list[tuple[str, str, Json]]:
    """The link of 16.1 that each one appears with, its own name, and the link."""
    id, subject, own = work_package.id, work_package.subject, href_of(work_package)
    identifier = call.world.projects[work_package.project].identifier
    page, watchers = f"/work_packages/{id}", f"{own}/watchers"
    copy = f"/projects/{identifier}/work_packages/new?copy_from={id}"
    watch = link(watchers, method="post", data={"user_id": call.actor.id}, title="Watch work package")
    add_watcher = link(f"{watchers}{{?user_id}}", method="post", title="Add watcher", templated=True)
    statuses = link(f"{own}/available_statuses", title="Available Statuses")
    return [
        ("updateImmediately", "update", link(own, method="patch", title=f"Update {subject}")),
        (
            "delete",
            "delete",
            link(f"/work_packages/bulk?ids={id}", method="delete", title=f"Delete {subject}"),
        ),
        ("logTime", "log_time", link(f"{page}/time_entries/new", type=PAGE, title=f"Log time on {subject}")),
        ("copy", "duplicate", link(copy, type=PAGE, title=f"Duplicate {subject}")),
        ("move", "move", link(f"{page}/move/new", type=PAGE, title=f"Move {subject}")),
        ("updateImmediately", "availableStatuses", statuses),
        ("addWatcher", "availableWatchers", link(f"{own}/available_watchers", title="Available Watchers")),
        ("watch", "watch", watch),
        ("addWatcher", "addWatcher", add_watcher),
    ]


def _family_links(call: Call, work_package: WorkPackage) -> Json:
    links: Json = {}
    if parent := access.get_visible(call.actor, work_package.parent):
        links["parent"] = link_to(parent)
    if children := access.visible_children(call.actor, work_package):
        links["children"] = [link_to(child) for child in children]
    return links


def _people(call: Call, work_package: WorkPackage) -> dict[str, Principal]:
    ids = {name: getattr(work_package, name) for name in ("author", "responsible", "assignee")}
    return {name: person for name, id in ids.items() if (person := call.world.principal(id))}


def _embedded(call: Call, work_package: WorkPackage) -> Json:
    """The draft has no groups, so one is only linked."""
    actor, people = call.actor, _people(call, work_package)
    attachments = attached_to(call.world, work_package)
    return {
        **{name: show_user(call, person) for name, person in people.items() if isinstance(person, User)},
        "activities": [show_activity(call, each) for each in activities.listed(actor, work_package)],
        "watchers": show_watchers(call, work_package),
        "attachments": [show_attachment(call, each, container_link="work_package") for each in attachments],
        "relations": [
            show_relation(call, relation, work_package)
            for relation in access.visible_relations(actor, work_package)
        ],
    }
