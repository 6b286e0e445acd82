import re

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href
from mockop.api.kit.reply import Json, Reply, created, no_content, redirect
from mockop.api.kit.request import MULTIPART
from mockop.api.kit.routes import Routes
from mockop.api.resources.attachments.bodies import read_upload
from mockop.api.resources.attachments.representation import attachment_collection
from mockop.domain.attachments import access, containers, writing
from mockop.domain.attachments.containers import Container
from mockop.domain.attachments.content_types import BINARY
from mockop.domain.errors import violation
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

    @routes.post(f"/{kind}/{{id}}/attachments", accepts=(MULTIPART,))
    def upload_to_container(call: Call, id: int) -> Reply:
        return upload(call, access.find_container(call.actor, kind, id))

    @routes.post(f"/{kind}/{{id}}/attachments/prepare", accepts=(MULTIPART,))
    def prepare_upload_to_container(call: Call, id: int) -> Reply:
        return prepare_upload(call, access.find_container(call.actor, kind, id))


for container_kind in containers.RIGHTS:
    _serve(container_kind)


@routes.post("/attachments", accepts=(MULTIPART,))
def upload(call: Call, container: Container | None = None) -> Reply:
    containers.require_upload(call.actor, container)
    attachment = writing.store(call.actor, container, read_upload(call))
    return created(call.represent_alone(attachment))


@routes.post("/attachments/prepare", accepts=(MULTIPART,))
def prepare_upload(call: Call, container: Container | None = None) -> Reply:
    """A direct upload needs an object store behind the server."""
    containers.require_upload(call.actor, container)
    raise violation("base", "is not available due to a system configuration.")


@routes.get("/attachments/{id}")
def read_attachment(call: Call, id: int) -> Json:
    return call.represent_alone(access.find_visible(call.actor, id))


@routes.delete("/attachments/{id}")
def delete_attachment(call: Call, id: int) -> Reply:
    writing.delete(call.actor, access.find_visible(call.actor, id))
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
