from mockop.api.kit import outside_links
from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection, requested_page
from mockop.api.kit.hal import href, with_query
from mockop.api.kit.listing import Listing, curt_listing
from mockop.api.kit.outside_links import view_at
from mockop.api.kit.reply import Json, Reply
from mockop.api.kit.routes import Routes
from mockop.domain import storages
from mockop.model.records.files import Storage

routes = Routes()


@routes.get("/storages")
def list_storages(call: Call) -> Json:
    return Listing[Storage](call).whole(href("/storages"), storages.all_visible(call.actor))


@routes.get("/storages/{id}")
def read_storage(call: Call, id: int) -> Json:
    return call.represent_alone(storages.find_visible(call.actor, id))


@routes.get("/storages/{id}/open")
def open_storage(call: Call, id: int) -> Reply:
    return view_at(outside_links.storage_url(call, storages.find_visible(call.actor, id)))


@routes.get("/project_storages")
def list_project_storages(call: Call) -> Json:
    """The link names a page, but the list is whole."""
    listing = curt_listing(call, storages.use_filters(call.actor))
    self_href = with_query(href("/project_storages"), listing.parameters | requested_page(call).parameters)
    return collection(self_href, call.represent_all(listing.matching(storages.all_visible_uses(call.actor))))


@routes.get("/project_storages/{id}")
def read_project_storage(call: Call, id: int) -> Json:
    return call.represent(storages.find_visible_use(call.actor, id))


@routes.get("/project_storages/{id}/open")
def open_project_storage(call: Call, id: int) -> Reply:
    return open_storage(call, storages.find_visible_use(call.actor, id).storage)
