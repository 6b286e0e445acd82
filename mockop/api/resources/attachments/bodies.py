"""Reads an upload, and the attachments that a body claims."""

from mockop.api.kit.bodies import NOT_JSON, decode_json
from mockop.api.kit.call import Call
from mockop.api.kit.multipart import FILE
from mockop.api.kit.parsing import as_object, as_text, links_in, read_changes
from mockop.api.kit.reply import Json
from mockop.api.kit.request import Part
from mockop.domain.attachments import claims, content_types, writing
from mockop.domain.errors import ApiError, internal_error, invalid_body

METADATA = "metadata"


def read_upload(call: Call) -> writing.Upload:
    parts = {part.name or "": part for part in call.request.parts}
    if any(name.startswith(f"{METADATA}[") for name in parts):
        raise _crash("the metadata is sent as form fields, not as JSON")
    metadata = _read_metadata(parts[METADATA]) if METADATA in parts else {}
    return writing.Upload(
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


def _read_file(part: Part) -> writing.File:
    if part.filename is None:
        raise _crash("the file part has no filename")
    return writing.File(part.content, part.size, content_types.detect(part.content, part.filename))


def _crash(cause: str) -> ApiError:
    return internal_error(f"OpenProject fails when {cause}.")


def claimed_attachments(body: Json) -> tuple[int, ...] | None:
    """The ids in a body's `_links.attachments`. None if that is no list, as in a resource sent back."""
    links = links_in(body).get("attachments")
    if not isinstance(links, list):
        return None
    # An error names the link in the singular.
    attribute = claims.ATTACHMENTS.replace(name="attachment")
    return tuple(read_changes({attribute.name: links}, [attribute])[attribute])
