"""How a time entry looks."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href, href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import embed_linked, show, show_value
from mockop.domain.time_entries import access, periods
from mockop.domain.time_entries.attributes import END_TIME, START_TIME, stored_attributes
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.time_entries import TimeEntry

routes = Routes()

TIME_ENTRIES = href("/time_entries")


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
