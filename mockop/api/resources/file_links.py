from collections.abc import Sequence
from functools import partial
from operator import attrgetter

from mockop.api.kit.call import Call
from mockop.api.kit.collections import paged_collection, requested_page
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.parsing import as_boolean
from mockop.api.kit.reply import Json, Reply, created, no_content, redirect
from mockop.api.kit.routes import Routes
from mockop.api.resources import outside_links
from mockop.api.resources.file_link_bodies import read_wishes
from mockop.api.resources.storages import curt_listing, view_at
from mockop.domain import storages
from mockop.domain.errors import ApiError
from mockop.domain.file_links import access, creation
from mockop.domain.iso import format_time
from mockop.domain.work_packages.access import find_visible
from mockop.model.records.files import FileLink
from mockop.model.records.work_packages import WorkPackage

routes = Routes()

PAGE_SIZE = 30
NO_COLLECTION = "urn:openproject-org:api:v3:file_links:no_link_provided"
STATUS_PREFIX = "urn:openproject-org:api:v3:file-links:"
STATUSES = {
    "view_allowed": ("permission:ViewAllowed", "View allowed"),
    "view_not_allowed": ("permission:ViewNotAllowed", "View not allowed"),
    "not_found": ("NotFound", "Not found"),
    "error": ("Error", "Error"),
}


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
    links = creation.create(call.actor, work_package, read_wishes(call))
    return created(_first_page(call, f"{href_of(work_package)}/file_links", links, "view_allowed"))


@routes.post("/file_links")
def create_unclaimed_file_links(call: Call) -> Reply:
    links = creation.create(call.actor, None, read_wishes(call))
    return created(_first_page(call, NO_COLLECTION, links, "view_allowed"))


@routes.get("/file_links/{id}")
def read_file_link(call: Call, id: int) -> Json:
    return call.represent_alone(access.find_visible(call.actor, id))


@routes.delete("/file_links/{id}")
def delete_file_link(call: Call, id: int) -> Reply:
    access.delete(call.actor, access.find_visible(call.actor, id))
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
    page = requested_page(call, PAGE_SIZE)._replace(offset=1)
    return paged_collection(path, links, page, partial(represent_with_status, call, status=status))


def represent_with_status(call: Call, file_link: FileLink, status: str | None = None) -> Json:
    """Unless a status is given, it is what the storage would tell this user."""
    is_connected = storages.is_connected(call.actor, call.world.storages[file_link.storage])
    name, title = STATUSES[status or (file_link.origin_status if is_connected else "error")]
    json = call.represent(file_link)
    json["_links"]["status"] = link(STATUS_PREFIX + name, title=title)
    return json


@routes.represents(FileLink)
def represent_file_link(call: Call, file_link: FileLink) -> Json:
    world, path = call.world, href_of(file_link)
    links = {
        "self": link_to(file_link),
        "creator": link_to(world.users[file_link.creator]),
        "staticOriginOpen": link(f"{path}/open"),
        "staticOriginOpenLocation": link(f"{path}/open?location=true"),
        "staticOriginDownload": link(f"{path}/download"),
        "storage": link_to(world.storages[file_link.storage]),
    }
    if work_package := world.work_packages.get(file_link.work_package):
        links["container"] = link_to(work_package)
    if access.may_delete(call.actor, file_link):
        links["delete"] = link(path, method="delete")
    return {
        "_type": "FileLink",
        "id": file_link.id,
        "createdAt": format_time(file_link.created_at),
        "updatedAt": format_time(file_link.updated_at),
        "originData": _origin_data(file_link),
        "_links": links,
    }


def _origin_data(file_link: FileLink) -> Json:
    created_at, modified_at = file_link.origin_created_at, file_link.origin_modified_at
    return {
        "id": file_link.origin_id,
        "name": file_link.name,
        "mimeType": file_link.mime_type,
        "createdAt": created_at and format_time(created_at),
        "lastModifiedAt": modified_at and format_time(modified_at),
        "createdByName": file_link.created_by,
        "lastModifiedByName": file_link.modified_by,
    }


@routes.embeds(FileLink)
def embed_in_file_link(call: Call, file_link: FileLink) -> Json:
    container = call.world.work_packages.get(file_link.work_package)
    return call.embed(storage=call.world.storages[file_link.storage], container=container)
