"""Who sees and who deletes which file links."""

from mockop.domain import storages
from mockop.domain.actor import Actor
from mockop.domain.errors import found, not_found
from mockop.model.records.files import FileLink
from mockop.model.records.work_packages import WorkPackage


def find_visible(actor: Actor, id: int) -> FileLink:
    link = found(actor.world.file_links.get(id), f"file link {id}")
    if reason := _why_hidden(actor, link):
        raise not_found(reason)
    return link


def listed(actor: Actor, work_package: WorkPackage) -> list[FileLink]:
    if not actor.may(work_package.project, "view_file_links"):
        return []
    links = actor.world.file_links.where("work_package", work_package.id)
    return [link for link in links if not _why_hidden(actor, link)]


def _why_hidden(actor: Actor, link: FileLink) -> str | None:
    work_package = actor.world.work_packages.get(link.work_package)
    if work_package is None:
        return None if link.creator == actor.id else "only its creator sees a link that has no container"
    for permission in ("view_work_packages", "view_file_links"):
        if not actor.may(work_package.project, permission):
            return actor.lacks(work_package.project, permission)
    if work_package.project not in storages.project_ids(actor.world, link.storage):
        return "the project does not use the link's storage"
    return None


def may_delete(actor: Actor, link: FileLink) -> bool:
    work_package = actor.world.work_packages.get(link.work_package)
    return actor.may(work_package.project, "manage_file_links") if work_package else link.creator == actor.id
