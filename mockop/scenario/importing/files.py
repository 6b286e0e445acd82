"""Attachments and file links."""

from mockop.scenario.importing.harvest import Harvest
from mockop.scenario.importing.resource import Resource
from mockop.scenario.shapes.base import Values

# In Base64, all contents together still fit the largest scenario that loads.
MAX_BYTES = 256 * 2**20
STAND_IN = b"The content of this file was not imported.\n"
# This list ignores `offset`, so all must be on its first page.
ALL_AT_ONCE = 1000
ORIGIN_STATUSES = {"ViewNotAllowed": "view_not_allowed", "NotFound": "not_found"}


async def read_attachments(harvest: Harvest, container: str) -> list[Values]:
    entries = []
    for attachment in await harvest.list(f"{container}/attachments", "lists of attachments"):
        entry = attachment.pick("id", name="fileName", created_at="createdAt")
        entry["author"] = harvest.person(attachment.link("author"))
        entry["description"] = attachment.text("description")
        content = None if harvest.wishes.anonymize else await _download(harvest, attachment)
        if content is None:
            entries.append(entry | {"content": STAND_IN, "content_type": "text/plain"})
        else:
            entries.append(entry | {"content": content} | attachment.pick(content_type="contentType"))
    return entries


async def _download(harvest: Harvest, attachment: Resource) -> bytes | None:
    size = attachment.get("fileSize") or 0
    if size > harvest.wishes.max_attachment_size:
        harvest.miss("the contents of attachments that are larger than --max-attachment-size")
        return None
    if harvest.stored_bytes + size > MAX_BYTES:
        harvest.miss(f"the contents of attachments beyond {MAX_BYTES // 2**20} MiB in all")
        return None
    harvest.stored_bytes += size
    content = await harvest.remote.download(f"/attachments/{attachment.id}/content", size)
    if content is None:
        harvest.miss("the contents of attachments that are withheld, or kept on another host")
    return content


async def read_file_links(harvest: Harvest, work_package: str) -> list[Values]:
    path = f"{work_package}/file_links"
    page = await harvest.remote.get(path, pageSize=ALL_AT_ONCE) or Resource()
    harvest.miss("file links beyond the server's largest page", page.get("total", 0) - len(page.elements))
    return [
        _file_link(harvest, each) for each in page.elements if harvest.known("storages", each.link("storage"))
    ]


def _file_link(harvest: Harvest, link: Resource) -> Values:
    origin = Resource(link["originData"]).pick(
        "name",
        origin_id="id",
        mime_type="mimeType",
        created_by="createdByName",
        modified_by="lastModifiedByName",
        origin_created_at="createdAt",
        origin_modified_at="lastModifiedAt",
    )
    status = next((href.rpartition(":")[2] for href in link.hrefs("status")), "")
    return {
        **link.dated(),
        **origin,
        "storage": link.id_of("storage"),
        "creator": harvest.person(link.link("creator")),
        "origin_status": ORIGIN_STATUSES.get(status),
    }
