"""The records that hold attachments, and who may add and delete those."""

from typing import NamedTuple, cast

from mockop.domain.activities import access as activities
from mockop.domain.actor import Actor
from mockop.domain.errors import forbidden
from mockop.domain.search.collation import alphabetical
from mockop.model.record import Record
from mockop.model.records.activities import Activity
from mockop.model.records.content import Document, Post, WikiPage
from mockop.model.records.files import Attachment
from mockop.model.records.grids import Grid
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

Container = WorkPackage | Activity | WikiPage | Post | Document | Grid


class Rights(NamedTuple):
    # Any one of these allows an upload, and shows the link for it.
    upload: tuple[str, ...]
    delete: str
    # An upload takes this too, although the link is shown without it.
    upload_also: str | None = None


RIGHTS = {
    "work_packages": Rights(("edit_work_packages", "add_work_package_attachments"), "edit_work_packages"),
    "activities": Rights(
        ("edit_own_work_package_comments",), "edit_own_work_package_comments", "add_work_package_comments"
    ),
    "wiki_pages": Rights(("edit_wiki_pages",), "delete_wiki_pages_attachments"),
    "posts": Rights(("edit_messages",), "edit_messages"),
    "documents": Rights(("manage_documents",), "manage_documents"),
    "grids": Rights(("manage_overview",), "manage_overview"),
}
# Any one of these, in any project, allows an upload that has no container yet.
UPLOAD_ANYWHERE = (
    *(permission for kind, rights in RIGHTS.items() if kind != "grids" for permission in rights.upload),
    "add_work_packages",
    "add_messages",
    "manage_news",
)


def container_of(world: World, attachment: Attachment) -> Container | None:
    return cast(Container | None, attachment.container and world.at(attachment.container))


def project_of(world: World, container: Container) -> int | None:
    """None for a user's own page. Only that user sees it, and needs no permission there."""
    return activities.project_of(world, container) if isinstance(container, Activity) else container.project


def attached_to(world: World, container: Record) -> list[Attachment]:
    """By name on a work package, and oldest first elsewhere."""
    attachments = world.attachments.where("container", container.address)
    if isinstance(container, WorkPackage):
        return sorted(attachments, key=lambda attachment: alphabetical(attachment.name))
    return sorted(attachments, key=lambda attachment: attachment.created_at)


def may(actor: Actor, container: Container, *permissions: str) -> bool:
    """Any one of the permissions will do."""
    project_id = project_of(actor.world, container)
    return project_id is None or actor.may(project_id, *permissions)


def require(actor: Actor, container: Container, *permissions: str) -> None:
    if not may(actor, container, *permissions):
        raise forbidden(actor.lacks(project_of(actor.world, container), *permissions))


def offers_upload(actor: Actor, container: Container) -> bool:
    return may(actor, container, *RIGHTS[container.kind].upload)


def require_upload(actor: Actor, container: Container | None) -> None:
    if container is None:
        actor.require_anywhere(*UPLOAD_ANYWHERE)
        return
    rights = RIGHTS[container.kind]
    require(actor, container, *rights.upload)
    if rights.upload_also:
        require(actor, container, rights.upload_also)


def may_delete(actor: Actor, attachment: Attachment) -> bool:
    container = container_of(actor.world, attachment)
    if container is None:
        return attachment.author == actor.id
    return may(actor, container, RIGHTS[container.kind].delete)
