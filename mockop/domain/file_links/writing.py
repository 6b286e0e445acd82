"""Creating file links, all of a request or none, and deleting them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mockop.domain import storages
from mockop.domain.activities import journal
from mockop.domain.actor import Actor
from mockop.domain.errors import combined, violation
from mockop.domain.texts import Text
from mockop.domain.violations import BLANK, DOES_NOT_EXIST, TOO_LONG, TOO_SHORT, is_blank, sentence
from mockop.model.records.files import FileLink
from mockop.model.records.work_packages import WorkPackage

MAX_ORIGIN_ID_LENGTH = 100
MAX_MIME_TYPE_LENGTH = 255
FAILURE = "Error attempting to create dependent object: {kind} - {name}: {fault}"


class Wish(NamedTuple):
    """A link that is not saved yet, and whose storage need not exist."""

    link: FileLink
    # A host that no storage has is reported in other words than an id.
    names_host: bool = False


def create(actor: Actor, work_package: WorkPackage | None, wishes: Sequence[Wish]) -> list[FileLink]:
    """The links by id. A file that is linked already gives the link that it has."""
    errors = [
        violation("base", Text(FAILURE, kind=Text("File link"), name=wish.link.name, fault=fault))
        for wish in wishes
        for fault in (*origin_faults(wish.link), *place_faults(actor, work_package, wish))
    ]
    if errors:
        raise combined(errors)
    links = (wish.link.replace(work_package=work_package.id if work_package else None) for wish in wishes)
    ids = {(_existing(actor, link) or _save(actor, link)).id for link in links}
    return [actor.world.file_links[id] for id in sorted(ids)]


def origin_faults(link: FileLink) -> Iterator[Text]:
    if is_blank(link.origin_id):
        yield sentence("Origin", BLANK)
    if not link.origin_id:
        yield sentence("Origin", TOO_SHORT, count=1)
    if len(link.origin_id) > MAX_ORIGIN_ID_LENGTH:
        yield sentence("Origin", TOO_LONG, count=MAX_ORIGIN_ID_LENGTH)
    if is_blank(link.name):
        yield sentence("Origin name", BLANK)
    if len(link.mime_type or "") > MAX_MIME_TYPE_LENGTH:
        yield sentence("Origin mime type", TOO_LONG, count=MAX_MIME_TYPE_LENGTH)


def place_faults(actor: Actor, work_package: WorkPackage | None, wish: Wish) -> Iterator[Text]:
    storage = actor.world.storages.get(wish.link.storage)
    if storage is None:
        yield sentence("Storage", DOES_NOT_EXIST if wish.names_host else BLANK)
    if work_package is None:
        return
    if not actor.may(work_package.project, "manage_file_links"):
        yield Text("may not be accessed.")
    if storage and work_package.project not in storages.project_ids(actor.world, storage.id):
        yield sentence("Storage", "is not linked to project.")


def _existing(actor: Actor, link: FileLink) -> FileLink | None:
    for other in actor.world.file_links.where("work_package", link.work_package):
        is_same_file = (other.storage, other.origin_id) == (link.storage, link.origin_id)
        if is_same_file and (link.work_package is not None or other.creator == actor.id):
            return other
    return None


def _save(actor: Actor, link: FileLink) -> FileLink:
    saved = actor.world.put(link.replace(id=actor.world.next_id("file_links")))
    if work_package := actor.world.work_packages.get(link.work_package):
        journal.record(actor, work_package)
    return saved


def delete(actor: Actor, link: FileLink) -> None:
    work_package = actor.world.work_packages.get(link.work_package)
    if work_package:
        actor.require(work_package.project, "manage_file_links")
    actor.world.delete(link)
    if work_package:
        journal.record(actor, work_package)
