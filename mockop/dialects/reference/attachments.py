"""There are two descriptions. That of 2025 is for the files of comments, and that of 2015 for the others."""

from mockop.api.kit.call import Call
from mockop.api.kit.differences import Differences
from mockop.api.kit.hal import href_of, link
from mockop.api.kit.reply import Json, Reply, no_content
from mockop.api.resources.attachments.endpoints import download_attachment
from mockop.dialects.shared import in_seconds
from mockop.domain.activities.access import permissions_to_edit
from mockop.domain.actor import Actor
from mockop.domain.attachments import access, containers, writing
from mockop.domain.attachments.containers import Container
from mockop.model.records.activities import Activity
from mockop.model.records.content import WikiPage
from mockop.model.records.files import Attachment

differences = Differences()

NO_ATTACHMENT = "The specified attachment does not exist."
NO_WORK_PACKAGE = "The specified work package does not exist."
MAY_NOT_DELETE = "You are not allowed to delete this attachment."

differences.reword("GET /attachments/{id}", NotFound=NO_ATTACHMENT)
differences.reword("DELETE /attachments/{id}", NotFound=NO_ATTACHMENT, MissingPermission=MAY_NOT_DELETE)
differences.reword("GET /work_packages/{id}/attachments", NotFound=NO_WORK_PACKAGE)
differences.page("GET", "/attachments/{id}/download", needs_login=True)(download_attachment)


@differences.delete("/attachments/{id}")
def delete_attachment(call: Call, id: int) -> Reply:
    attachment = access.find_visible(call.actor, id)
    if container := containers.container_of(call.world, attachment):
        containers.require(call.actor, container, *_permissions_to_edit(call.actor, container))
    writing.remove(call.actor, attachment)
    return no_content()


def _permissions_to_edit(actor: Actor, container: Container) -> tuple[str, ...]:
    """Whoever may edit a container may delete its files."""
    if isinstance(container, Activity):
        return permissions_to_edit(actor, container)
    if isinstance(container, WikiPage):
        return ("edit_wiki_pages",)
    return (containers.RIGHTS[container.kind].delete,)


@differences.reshapes(Attachment)
def reshape_attachment(call: Call, attachment: Attachment, json: Json) -> None:
    json |= {"title": attachment.name, "filesize": json["fileSize"]}
    container = containers.container_of(call.world, attachment)
    links = json["_links"]
    if container is None:
        return
    links.pop("delete", None)
    if containers.may(call.actor, container, *_permissions_to_edit(call.actor, container)):
        links["delete"] = link(href_of(attachment), method="delete")
    if not isinstance(container, Activity):
        json["createdAt"] = in_seconds(attachment.created_at)
        links["downloadLocation"] = link(f"/attachments/{attachment.id}/download")
