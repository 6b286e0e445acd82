"""Who sees which attachments: whoever sees their container."""

from mockop.domain import content
from mockop.domain.activities import access as activities
from mockop.domain.actor import Actor
from mockop.domain.attachments.containers import Container
from mockop.domain.errors import ApiError, found, not_found
from mockop.domain.grids import access as grids
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.files import Attachment


def find_container(actor: Actor, kind: str, id: int) -> Container:
    if kind == "work_packages":
        return work_packages.find_visible(actor, id)
    if kind == "activities":
        return activities.find_visible(actor, id)
    if kind == "grids":
        return grids.find_visible(actor, id)
    container: Container = content.find_visible(actor, actor.world.tables[kind], id)
    return container


def find_visible(actor: Actor, id: int) -> Attachment:
    attachment = found(actor.world.attachments.get(id), f"attachment {id}")
    if attachment.container is not None:
        try:
            find_container(actor, attachment.container.kind, attachment.container.id)
        except ApiError as refusal:
            # For the same reason, but never with the container's own message.
            raise not_found(refusal.reason or "") from refusal
    elif attachment.author != actor.id:
        raise not_found(f"attachment {id} has no container yet, so only its author sees it")
    return attachment
