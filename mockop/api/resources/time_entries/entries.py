"""Reading and writing time entries."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href, href_of, link, link_to
from mockop.api.kit.listing import Listing
from mockop.api.kit.parsing import as_object, as_time, linked_key, read_changes
from mockop.api.kit.reply import Json, Reply, created, no_content
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import embed_linked, show, show_value
from mockop.domain.attributes import Changes
from mockop.domain.errors import server_error
from mockop.domain.time_entries import access, periods, search, writing
from mockop.domain.time_entries.attributes import ACTIVITY, END_TIME, START_TIME, stored_attributes
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.time_entries import TimeEntry

routes = Routes()

TIME_ENTRIES = href("/time_entries")


@routes.get("/time_entries")
def list_time_entries(call: Call) -> Json:
    listing = Listing(call, search.filters(call.actor), search.ORDERS)
    links = {}
    if call.actor.may_anywhere(*access.TO_LOG):
        links["createTimeEntry"] = link(f"{TIME_ENTRIES}/form", method="post")
        links["createTimeEntryImmediately"] = link(TIME_ENTRIES, method="post")
    return listing.page(TIME_ENTRIES, search.candidates(call.actor, listing.conditions), links=links)


@routes.get("/time_entries/{id}")
def read_time_entry(call: Call, id: int) -> Json:
    return call.represent_alone(access.find_visible(call.actor, id))


@routes.post("/time_entries")
def create_time_entry(call: Call) -> Reply:
    draft = writing.draft_new(call.actor, read_entry(call))
    return created(call.represent_alone(writing.save(call.actor, draft.valid())))


@routes.patch("/time_entries/{id}")
def update_time_entry(call: Call, id: int) -> Json:
    draft = writing.draft_change(call.actor, access.find_visible(call.actor, id), read_entry(call))
    return call.represent_alone(writing.save(call.actor, draft.valid()))


@routes.delete("/time_entries/{id}")
def delete_time_entry(call: Call, id: int) -> Reply:
    writing.delete(call.actor, access.find_visible(call.actor, id))
    return no_content()


def read_entry(call: Call) -> Changes:
    """Errors in the activity and the start call them by OpenProject's inner names."""
    body = call.body
    activity = (body | as_object(body.get("_links"))).get(ACTIVITY.name)
    linked_key("time_entries_activity", as_object(activity), ACTIVITY.targets)
    changes = read_changes(body, stored_attributes(call.world))
    if call.world.settings.track_start_and_end_times:
        if END_TIME.name in body:
            raise server_error("An internal error has occurred.undefined method `end_time='")
        if START_TIME.name in body:
            changes[START_TIME] = as_time("start_time", body[START_TIME.name])
    return changes


@routes.represents(TimeEntry)
def represent_time_entry(call: Call, entry: TimeEntry) -> Json:
    own = href_of(entry)
    links = {"self": link_to(entry)}
    if access.may_change(call.actor, entry):
        links["updateImmediately"] = link(own, method="patch")
        links["update"] = link(f"{own}/form", method="post")
        links["delete"] = link(own, method="delete")
    links["schema"] = link(f"{TIME_ENTRIES}/schema")
    json = show(call, entry, stored_attributes(call.world), links)
    return {"_type": "TimeEntry", **show_period(call, entry), **json}


def show_period(call: Call, entry: TimeEntry) -> Json:
    if not call.world.settings.track_start_and_end_times:
        return {}
    return {
        START_TIME.name: show_value(call, START_TIME, periods.start_of(entry)),
        END_TIME.name: show_value(call, END_TIME, periods.end_of(entry, call.actor.now)),
    }


@routes.embeds(TimeEntry)
def embed_in_time_entry(call: Call, entry: TimeEntry) -> Json:
    embedded = embed_linked(call, entry, stored_attributes(call.world))
    if not work_packages.get_visible(call.actor, entry.work_package):
        embedded.pop("workPackage", None)
    return embedded
