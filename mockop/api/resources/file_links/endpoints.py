from collections.abc import Sequence
from functools import partial
from operator import attrgetter

from mockop.api.kit import outside_links
from mockop.api.kit.call import Call
from mockop.api.kit.collections import FIXED_PAGE, paged_collection, requested_page
from mockop.api.kit.hal import href_of
from mockop.api.kit.listing import curt_listing
from mockop.api.kit.outside_links import view_at
from mockop.api.kit.parsing import as_boolean
from mockop.api.kit.reply import Json, Reply, created, no_content, redirect
from mockop.api.kit.routes import Routes
from mockop.api.resources.file_links.bodies import read_wishes
from mockop.api.resources.file_links.representation import represent_with_status
from mockop.domain import storages
from mockop.domain.errors import ApiError
from mockop.domain.file_links import access, writing
from mockop.domain.work_packages.access import find_visible
from mockop.model.records.files import FileLink
from mockop.model.records.work_packages import WorkPackage

routes = Routes()

NO_COLLECTION = "urn:openproject-org:api:v3:file_links:no_link_provided"


@routes.get("/work_packages/{id}/file_links")
def list_file_links(call: Call, id: int) -> Json:
    work_package = find_visible(call.actor, id)
    return _first_page(call, f"{href_of(work_package)}/file_links", requested_links(call, work_package))


def requested_links(call: Call, work_package: WorkPackage) -> list[FileLink]:
    listing = curt_listing(call, [storages.storage_filter(call.world)])
    return sorted(listing.matching(access.listed(call.actor, work_package)), key=attrgetter("id"))


@routes.post("/work_packages/{id}/file_links")
def create_file_links(call: Call, id: int) -> Reply:
    work_package = find_visible(call.actor, id)
    links = writing.create(call.actor, work_package, read_wishes(call))
    return created(_first_page(call, f"{href_of(work_package)}/file_links", links, "view_allowed"))


@routes.post("/file_links")
def create_unclaimed_file_links(call: Call) -> Reply:
    links = writing.create(call.actor, None, read_wishes(call))
    return created(_first_page(call, NO_COLLECTION, links, "view_allowed"))


@routes.get("/file_links/{id}")
def read_file_link(call: Call, id: int) -> Json:
    return call.represent_alone(access.find_visible(call.actor, id))


@routes.delete("/file_links/{id}")
def delete_file_link(call: Call, id: int) -> Reply:
    writing.delete(call.actor, access.find_visible(call.actor, id))
    return no_content()


@routes.get("/file_links/{id}/open")
def open_file_link(call: Call, id: int) -> Reply:
    file_link = access.find_visible(call.actor, id)
    return view_at(outside_links.file_url(call, file_link, folder=bool(as_boolean(call.param("location")))))


@routes.get("/file_links/{id}/download")
def download_file_link(call: Call, id: int) -> Reply:
    file_link = access.find_visible(call.actor, id)
    storage = call.world.storages[file_link.storage]
    if not storages.is_connected(call.actor, storage):
        message = "Authorization failed. No user access token found."
        raise ApiError(500, "InternalServerError", message, reason=f"not connected to {storage.name}")
    url = outside_links.download_url(call, file_link)
    return redirect(303, url, f"The requested resource can be downloaded from {url}")


def _first_page(call: Call, path: str, links: Sequence[FileLink], status: str | None = None) -> Json:
    """OpenProject ignores `offset` here."""
    page = requested_page(call, FIXED_PAGE.size)._replace(offset=1)
    return paged_collection(path, links, page, partial(represent_with_status, call, status=status))
