from collections.abc import Sequence

from mockop.api.kit.call import Call
from mockop.api.kit.collections import FIXED_PAGE, paged_collection
from mockop.api.kit.hal import href, href_of, link_to
from mockop.api.kit.parsing import read_changes
from mockop.api.kit.reply import Json, Reply, created, no_content
from mockop.api.kit.routes import Routes
from mockop.domain import reminders
from mockop.domain.attributes import Changes
from mockop.domain.errors import ApiError
from mockop.domain.iso import format_time
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.notifications import Reminder

routes = Routes()
routes.chore(reminders.fire_due)


@routes.get("/reminders")
def list_reminders(call: Call) -> Json:
    return _collection(call, href("/reminders"), reminders.all_visible(call.actor))


@routes.get("/work_packages/{id}/reminders")
def list_work_package_reminders(call: Call, id: int) -> Json:
    work_package = work_packages.find_visible(call.actor, id)
    pending = reminders.of_work_package(call.actor, work_package)
    return _collection(call, f"{href_of(work_package)}/reminders", pending)


@routes.post("/work_packages/{id}/reminders")
def create_reminder(call: Call, id: int) -> Reply:
    work_package = work_packages.find_visible(call.actor, id)
    return created(call.represent_alone(reminders.create(call.actor, work_package, _sent(call.body))))


@routes.patch("/reminders/{id}")
def update_reminder(call: Call, id: int) -> Json:
    reminder = reminders.find_visible(call.actor, id)
    return call.represent_alone(reminders.update(call.actor, reminder, _sent(call.body)))


@routes.delete("/reminders/{id}")
def delete_reminder(call: Call, id: int) -> Reply:
    call.world.delete(reminders.find_visible(call.actor, id))
    return no_content()


def _collection(call: Call, path: str, records: Sequence[Reminder]) -> Json:
    """It has page links, and ignores the parameters in them."""
    return paged_collection(path, records, FIXED_PAGE, call.represent)


def _sent(body: Json) -> Changes:
    """A time that cannot be read counts as none."""
    try:
        time = read_changes(body, [reminders.REMIND_AT])
    except ApiError:
        time = {reminders.REMIND_AT: None}
    return time | read_changes(body, [reminders.NOTE])


@routes.represents(Reminder)
def represent_reminder(call: Call, reminder: Reminder) -> Json:
    return {
        "_type": "Reminder",
        "id": reminder.id,
        "remindAt": format_time(reminder.remind_at),
        **({} if reminder.note is None else {"note": reminder.note}),
        "_links": {
            "self": link_to(reminder),
            "creator": link_to(call.world.users[reminder.creator]),
            "remindable": link_to(call.world.work_packages[reminder.work_package]),
        },
    }


@routes.embeds(Reminder)
def embed_in_reminder(call: Call, reminder: Reminder) -> Json:
    world = call.world
    return call.embed(
        creator=world.users[reminder.creator], remindable=world.work_packages[reminder.work_package]
    )
