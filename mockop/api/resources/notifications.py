from collections import Counter
from collections.abc import Sequence

from mockop.api.kit.call import Call
from mockop.api.kit.collections import paged_collection, requested_page
from mockop.api.kit.hal import href, href_of, link, link_to
from mockop.api.kit.listing import Listing, list_refusal
from mockop.api.kit.parsing import as_boolean, as_object
from mockop.api.kit.reply import Json, Reply, no_content
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show_times
from mockop.domain.errors import found
from mockop.domain.notifications import delivery, inbox
from mockop.domain.search.names import canonical, in_words
from mockop.domain.texts import Text
from mockop.domain.violations import DOES_NOT_EXIST
from mockop.model.record import Record
from mockop.model.records.notifications import Notification
from mockop.model.records.projects import Project
from mockop.model.store import Change

routes = Routes()


@routes.after_write
def notify(call: Call, changes: Sequence[Change]) -> None:
    delivery.announce(call.actor, changes, quietly=_is_quiet(call, changes))


def _is_quiet(call: Call, changes: Sequence[Change]) -> bool:
    """The copying of a project is quiet unless it says otherwise. Any other write is the opposite."""
    if any(before is None and isinstance(after, Project) for _, before, after in changes):
        return not as_boolean(as_object(call.body.get("_meta")).get("sendNotifications"))
    return call.param("notify") == "false"


@routes.get("/notifications")
def list_notifications(call: Call) -> Json:
    notifications, listing = _requested(call)
    groups = {}
    if name := call.param("groupBy"):
        groups["groups"] = _groups(call, name, notifications)
        notifications.sort(key=inbox.orders(call.world)[canonical(name)])
    page = requested_page(call)
    json = paged_collection(href("/notifications"), notifications, page, call.represent, listing.parameters)
    return json | groups


@routes.get("/notifications/{id}")
def read_notification(call: Call, id: int) -> Json:
    return call.represent_alone(inbox.find_visible(call.actor, id))


@routes.get("/notifications/{id}/details/{detail_id}")
def read_detail(call: Call, id: int, position: int) -> Json:
    details = dict(enumerate(_details(call, inbox.find_visible(call.actor, id))))
    return found(details.get(position), f"detail {position} of notification {id}")


def _serve_marking(action: str, *, read: bool) -> None:
    @routes.post(f"/notifications/{{id}}/{action}")
    def mark_one(call: Call, id: int) -> Reply:
        inbox.mark(call.actor, [inbox.find_visible(call.actor, id)], read=read)
        return no_content()

    @routes.post(f"/notifications/{action}")
    def mark_matching(call: Call) -> Reply:
        notifications, _ = _requested(call)
        inbox.mark(call.actor, notifications, read=read)
        return no_content()


_serve_marking("read_ian", read=True)
_serve_marking("unread_ian", read=False)


def _requested(call: Call) -> tuple[list[Notification], Listing[Notification]]:
    notifications = inbox.all_visible(call.actor)
    listing = Listing(call, inbox.filters(call.actor), inbox.orders(call.world))
    return listing.matching(notifications), listing


def _groups(call: Call, name: str, notifications: Sequence[Notification]) -> list[Json]:
    """They count the notifications of all pages."""
    match canonical(name):
        case "reason":
            reasons = Counter(each.reason for each in notifications)
            return [_group(each, reasons[each], None) for each in inbox.REASON_NUMBERS if each in reasons]
        case "project":
            counts = Counter(inbox.project_of(call.world, each).id for each in notifications)
            projects = [call.world.projects[id] for id in sorted(counts)]
            return [_group(project.name, counts[project.id], href_of(project)) for project in projects]
    raise list_refusal("Group by", Text(in_words(name)), DOES_NOT_EXIST)


def _group(value: str, count: int, target: str | None) -> Json:
    return {"value": value, "count": count, "_links": {"valueLink": [link(target)]}}


@routes.represents(Notification)
def represent_notification(call: Call, notification: Notification) -> Json:
    name, action = ("unreadIAN", "unread_ian") if notification.read else ("readIAN", "read_ian")
    return {
        "_type": "Notification",
        "id": notification.id,
        "readIAN": notification.read,
        "reason": notification.reason,
        **show_times(notification),
        "_embedded": {"details": _details(call, notification)},
        "_links": {
            "self": link_to(notification),
            name: link(f"{href_of(notification)}/{action}", method="post"),
            **{name: link_to(record) for name, record in _related(call, notification).items() if record},
        },
    }


@routes.embeds(Notification)
def embed_in_notification(call: Call, notification: Notification) -> Json:
    project = inbox.project_of(call.world, notification)
    return call.embed(**_related(call, notification)) | {"project": call.represent_alone(project)}


def _related(call: Call, notification: Notification) -> dict[str, Record | None]:
    world = call.world
    return {
        "actor": world.users.get(notification.actor),
        "activity": world.activities.get(notification.activity),
        "resource": world.work_packages[notification.work_package],
        "project": inbox.project_of(world, notification),
    }


def _details(call: Call, notification: Notification) -> list[Json]:
    reminder = call.world.reminders.get(notification.reminder)
    if reminder is None:
        return []
    links = {"self": link(f"{href_of(notification)}/details/0"), "schema": link(href("/values/schemas/note"))}
    value = {} if reminder.note is None else {"value": reminder.note}
    return [{"_type": "Values::Property", "property": "note", **value, "_links": links}]
