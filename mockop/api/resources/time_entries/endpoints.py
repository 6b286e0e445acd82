from mockop.api.kit.call import Call
from mockop.api.kit.hal import link
from mockop.api.kit.listing import Listing
from mockop.api.kit.reply import Json, Reply, created, no_content
from mockop.api.kit.routes import Routes
from mockop.api.resources.time_entries.bodies import read_entry_changes
from mockop.api.resources.time_entries.representation import TIME_ENTRIES
from mockop.domain.time_entries import access, search, writing

routes = Routes()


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
    draft = writing.draft_new(call.actor, read_entry_changes(call))
    return created(call.represent_alone(call.actor.save(draft.valid())))


@routes.patch("/time_entries/{id}")
def update_time_entry(call: Call, id: int) -> Json:
    draft = writing.draft_change(call.actor, access.find_visible(call.actor, id), read_entry_changes(call))
    return call.represent_alone(call.actor.save(draft.valid()))


@routes.delete("/time_entries/{id}")
def delete_time_entry(call: Call, id: int) -> Reply:
    writing.delete(call.actor, access.find_visible(call.actor, id))
    return no_content()
