import re

from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import href, href_of, link, link_to
from mockop.api.kit.parsing import as_object, read_changes
from mockop.api.kit.reply import Json, Reply, no_content, redirect
from mockop.api.kit.routes import Routes
from mockop.domain.attachments import access, claims, containers
from mockop.domain.attachments.containers import Container
from mockop.domain.content_types import BINARY
from mockop.domain.iso import format_time
from mockop.model.record import Record
from mockop.model.records.files import Attachment

routes = Routes()

SHOWN_INLINE = (
    "application/pdf",
    *(f"image/{subtype}" for subtype in ("png", "jpeg", "gif", "tiff", "webp", "bmp")),
    *(f"video/{subtype}" for subtype in ("mp4", "mpeg", "quicktime", "webm", "x-ms-wmv", "x-msvideo")),
)


def _serve(kind: str) -> None:
    @routes.get(f"/{kind}/{{id}}/attachments")
    def list_attachments(call: Call, id: int) -> Json:
        return attachment_collection(call, access.find_container(call.actor, kind, id))


for container_kind in containers.RIGHTS:
    _serve(container_kind)


@routes.get("/attachments/{id}")
def read_attachment(call: Call, id: int) -> Json:
    return call.represent_alone(access.find_visible(call.actor, id))


@routes.delete("/attachments/{id}")
def delete_attachment(call: Call, id: int) -> Reply:
    containers.delete(call.actor, access.find_visible(call.actor, id))
    return no_content()


@routes.get("/attachments/{id}/content")
def download_attachment(call: Call, id: int) -> Reply:
    attachment = access.find_visible(call.actor, id)
    call.world.put(attachment.replace(downloads=attachment.downloads + 1))
    return Reply(200, attachment.content, _download_headers(attachment))


@routes.page("GET", "/attachments/{id}")
@routes.page("GET", "/attachments/{id}/{name...}")
def redirect_to_content(call: Call, id: int, name: str = "") -> Reply:
    location = call.request.origin + href(f"/attachments/{id}/content")
    return redirect(301, location, content_type="text/html; charset=UTF-8")


def _download_headers(attachment: Attachment) -> dict[str, str]:
    """Whatever a browser might run is a download of no type."""
    content_type = attachment.content_type
    if content_type.startswith("text/") and content_type != "text/html":
        content_type = "text/plain"
    elif content_type not in SHOWN_INLINE:
        content_type = BINARY
    disposition = "attachment" if content_type == BINARY else "inline"
    # A scenario or a dialect may give a name that was never cleaned.
    name = re.sub(r"[\x00-\x1f\x7f]", "_", attachment.name)
    if re.search(r'[ ";,\\]', name):
        name = '"' + re.sub(r'["\\]', r"\\\g<0>", name) + '"'
    return {"Content-Type": content_type, "Content-Disposition": f"{disposition}; filename={name}"}


def attachment_links(call: Call, container: Container) -> Json:
    target = f"{href_of(container)}/attachments"
    links = {"attachments": link(target)}
    if containers.offers_upload(call.actor, container):
        links["addAttachment"] = link(target, method="post")
    return links


def attachment_collection(call: Call, container: Record) -> Json:
    attachments = containers.attached_to(call.world, container)
    return collection(f"{href_of(container)}/attachments", call.represent_all(attachments))


def claimed_attachments(body: Json) -> tuple[int, ...] | None:
    """The ids in a body's `_links.attachments`. None if that is no list, as in a resource sent back."""
    links = as_object(body.get("_links")).get("attachments")
    if not isinstance(links, list):
        return None
    # An error names the link in the singular.
    attribute = claims.ATTACHMENTS.replace(name="attachment")
    return tuple(read_changes({attribute.name: links}, [attribute])[attribute])


@routes.represents(Attachment)
def represent_attachment(call: Call, attachment: Attachment) -> Json:
    content = link(f"{href_of(attachment)}/content")
    container = containers.container_of(call.world, attachment)
    links = {
        "self": link_to(attachment),
        "author": link_to(call.world.users[attachment.author]),
        "container": link_to(container),
        "staticDownloadLocation": content,
        "downloadLocation": content,
    }
    if containers.may_delete(call.actor, attachment):
        links["delete"] = link(href_of(attachment), method="delete")
    return {
        "_type": "Attachment",
        "id": attachment.id,
        "fileName": attachment.name,
        "fileSize": len(attachment.content),
        "description": call.plain(attachment.description, container),
        "status": "uploaded",
        "contentType": attachment.content_type,
        "digest": {"algorithm": "md5", "hash": attachment.digest},
        "createdAt": format_time(attachment.created_at),
        "_links": links,
    }


@routes.embeds(Attachment)
def embed_in_attachment(call: Call, attachment: Attachment) -> Json:
    container = containers.container_of(call.world, attachment)
    return call.embed(author=call.world.users[attachment.author], container=container)
