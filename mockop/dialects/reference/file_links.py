"""File links and storages."""

import re
from collections.abc import Iterable, Iterator

from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.differences import Differences
from mockop.api.kit.hal import href_of, link
from mockop.api.kit.outside_links import file_url
from mockop.api.kit.parsing import as_object, links_in
from mockop.api.kit.reply import Answer, Json, Reply, created
from mockop.api.kit.routes import Handler
from mockop.api.resources.file_links.bodies import read_wishes
from mockop.api.resources.file_links.endpoints import requested_links
from mockop.api.resources.file_links.representation import represent_with_status
from mockop.api.resources.storages.representation import URN
from mockop.dialects.reference.errors import unparsable_as
from mockop.domain import storages
from mockop.domain.errors import NOT_FOUND, invalid_body, not_found, violation
from mockop.domain.file_links import writing
from mockop.domain.texts import Text
from mockop.domain.work_packages.access import find_visible
from mockop.model.records.files import FileLink, Storage
from mockop.model.records.work_packages import WorkPackage

differences = Differences()

CREATE = "POST /work_packages/{id}/file_links"
INVALID_BODY = "The request body was invalid."
MIME_TYPES = {"application/x-op-directory": "inode/directory", "": None}

differences.restatus("DELETE /file_links/{id}", 200)
differences.reword("GET /work_packages/{id}/file_links", NotFound=NOT_FOUND)
differences.reword(CREATE, NotFound=NOT_FOUND)
differences.revises(CREATE)(unparsable_as(INVALID_BODY))


@differences.get("/work_packages/{id}/file_links")
def list_file_links(call: Call, id: int) -> Json:
    work_package = find_visible(call.actor, id)
    call.actor.require(work_package.project, "view_file_links")
    return _whole_collection(call, work_package, requested_links(call, work_package))


@differences.post("/work_packages/{id}/file_links")
def create_file_links(call: Call, id: int) -> Reply:
    actor = call.actor
    work_package = find_visible(actor, id)
    actor.require_to_see(work_package.project, "view_file_links")
    actor.require(work_package.project, "manage_file_links")
    if not isinstance(call.json, dict):
        raise invalid_body(INVALID_BODY)
    _move_hosts(call.body)
    wishes = read_wishes(call)
    if faults := [call.translate(fault) for wish in wishes for fault in _faults(call, work_package, wish)]:
        raise violation("base", Text("The request was invalid. {faults}", faults=" ".join(faults)))
    links = writing.create(actor, work_package, wishes)
    return created(_whole_collection(call, work_package, links, "view_allowed"))


def _move_hosts(body: Json) -> None:
    """The link `storage` may hold a host, which 16.1 reads from `storageUrl`."""
    elements = as_object(body.get("_embedded")).get("elements")
    for element in elements if isinstance(elements, list) else ():
        links = links_in(element)
        if "://" in str(as_object(links.get("storage")).get("href")):
            links["storageUrl"] = links.pop("storage")


def _faults(call: Call, work_package: WorkPackage, wish: writing.Wish) -> Iterator[Text]:
    """The first one of the file, and that of its storage."""
    template = "File Link {name} - {fault}"
    if fault := next(writing.origin_faults(wish.link), None):
        yield Text(template, name=wish.link.name, fault=fault)
    if any(writing.place_faults(call.actor, work_package, wish)):
        yield Text(template, name=wish.link.name, fault=Text("Storage was invalid."))


def _whole_collection(
    call: Call, work_package: WorkPackage, links: Iterable[FileLink], status: str | None = None
) -> Json:
    elements = [represent_with_status(call, each, status) for each in links]
    return collection(f"{href_of(work_package)}/file_links", elements)


@differences.wraps("GET /storages/{id}")
def read_storage(call: Call, original: Handler, id: int) -> Answer:
    answer = original(call, id)
    if not any(call.actor.may(each, "view_file_links") for each in storages.project_ids(call.world, id)):
        raise not_found(f"{call.actor.lacks(None, 'view_file_links')} in every project that uses the storage")
    return answer


@differences.reshapes(FileLink)
def reshape_file_link(call: Call, file_link: FileLink, json: Json) -> None:
    id, mime_type = file_link.origin_id, file_link.mime_type or ""
    json["originData"] |= {
        # Up to where every JSON reader keeps a number exact.
        "id": int(id) if re.fullmatch(r"0|[1-9][0-9]{0,14}", id) else id,
        "mimeType": MIME_TYPES.get(mime_type, mime_type),
        "size": file_link.size,
    }
    json["_links"] |= {
        "originOpen": link(file_url(call, file_link)),
        "originOpenLocation": link(file_url(call, file_link, folder=True)),
    }
    # The link is required, even of one that no work package has claimed yet.
    json["_links"].setdefault("container", link(None))


@differences.reshapes(Storage)
def reshape_storage(call: Call, storage: Storage, json: Json) -> None:
    json["storageType"] = storage.type
    json["_links"]["type"]["href"] = f"{URN}:{storage.type}"
    json["_links"]["href"] = json["_links"]["origin"]
