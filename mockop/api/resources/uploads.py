"""Uploading attachments."""

from mockop.api.kit.bodies import NOT_JSON, decode_json
from mockop.api.kit.call import Call
from mockop.api.kit.multipart import FILE
from mockop.api.kit.parsing import as_object, as_text
from mockop.api.kit.reply import Json, Reply, created
from mockop.api.kit.request import MULTIPART, Part
from mockop.api.kit.routes import Routes
from mockop.domain import content_types
from mockop.domain.attachments import containers, uploads
from mockop.domain.attachments.access import find_container
from mockop.domain.attachments.containers import Container
from mockop.domain.errors import ApiError, invalid_body, server_error, violation

routes = Routes()

METADATA = "metadata"


def _serve(kind: str) -> None:
    @routes.post(f"/{kind}/{{id}}/attachments", accepts=(MULTIPART,))
    def upload_to_container(call: Call, id: int) -> Reply:
        return upload(call, find_container(call.actor, kind, id))

    @routes.post(f"/{kind}/{{id}}/attachments/prepare", accepts=(MULTIPART,))
    def prepare_upload_to_container(call: Call, id: int) -> Reply:
        return prepare_upload(call, find_container(call.actor, kind, id))


for container_kind in containers.RIGHTS:
    _serve(container_kind)


@routes.post("/attachments", accepts=(MULTIPART,))
def upload(call: Call, container: Container | None = None) -> Reply:
    containers.require_upload(call.actor, container)
    attachment = uploads.store(call.actor, container, read_upload(call))
    return created(call.represent_alone(attachment))


@routes.post("/attachments/prepare", accepts=(MULTIPART,))
def prepare_upload(call: Call, container: Container | None = None) -> Reply:
    """A direct upload needs an object store behind the server."""
    containers.require_upload(call.actor, container)
    raise violation("base", "is not available due to a system configuration.")


def read_upload(call: Call) -> uploads.Upload:
    parts = {part.name or "": part for part in call.request.parts}
    if any(name.startswith(f"{METADATA}[") for name in parts):
        raise _crash("the metadata is sent as form fields, not as JSON")
    metadata = _read_metadata(parts[METADATA]) if METADATA in parts else {}
    return uploads.Upload(
        name=as_text(metadata.get("fileName")) or "",
        description=as_text(as_object(metadata.get("description")).get("raw")) or "",
        file=_read_file(parts[FILE]) if FILE in parts else None,
    )


def _read_metadata(part: Part) -> Json:
    if part.filename is not None:
        raise _crash("the metadata part has a filename")
    try:
        metadata = decode_json(part.content)
    except ValueError as error:
        raise invalid_body(NOT_JSON) from error
    if not isinstance(metadata, dict):
        raise _crash("the metadata is not a JSON object")
    if metadata.get("description", "") is None:
        raise _crash("the description is null")
    return metadata


def _read_file(part: Part) -> uploads.File:
    if part.filename is None:
        raise _crash("the file part has no filename")
    return uploads.File(part.content, part.size, content_types.detect(part.content, part.filename))


def _crash(cause: str) -> ApiError:
    return server_error(f"An internal error has occurred. OpenProject fails when {cause}.")
