"""How a file link looks."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show_times
from mockop.domain import storages
from mockop.domain.file_links import access
from mockop.domain.iso import format_time
from mockop.model.records.files import FileLink

routes = Routes()

STATUS_PREFIX = "urn:openproject-org:api:v3:file-links:"
STATUSES = {
    "view_allowed": ("permission:ViewAllowed", "View allowed"),
    "view_not_allowed": ("permission:ViewNotAllowed", "View not allowed"),
    "not_found": ("NotFound", "Not found"),
    "error": ("Error", "Error"),
}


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
        **show_times(file_link),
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
