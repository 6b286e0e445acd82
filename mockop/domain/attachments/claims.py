"""How a container takes over uploads that had none."""

import re
from collections.abc import Iterable

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Format
from mockop.domain.errors import internal_error
from mockop.domain.violations import DOES_NOT_EXIST, UNCHANGEABLE, Violations
from mockop.model.record import Record
from mockop.model.records.activities import Activity
from mockop.model.records.files import Attachment

ATTACHMENTS = Attribute("attachments", "Attachments", Format.LINK, targets=("attachments",), many=True)
CANNOT_CLAIM = (
    "OpenProject fails when a comment shows an image that it cannot claim: "
    "attachment {id} belongs to something or someone else."
)


def claim(actor: Actor, container: Record, ids: Iterable[int], violations: Violations) -> bool:
    """Make these the container's attachments, and delete its others. True if that changed anything."""
    wanted = _existing(actor, ids)
    complaints = [complaint for each in wanted if (complaint := _complaint(actor, container, each))]
    for complaint in dict.fromkeys(complaints):
        violations.add(ATTACHMENTS, complaint)
    return not complaints and _replace(actor, container, wanted)


def claim_shown(actor: Actor, comment: Activity) -> None:
    """Make the images in a comment's text its attachments, and delete its others. No text deletes none."""
    if comment.text.strip():
        shown = _existing(actor, _shown_ids(comment.text))
        if foreign := next((each for each in shown if _complaint(actor, comment, each)), None):
            raise internal_error(CANNOT_CLAIM.format(id=foreign.id))
        _replace(actor, comment, shown)


def _existing(actor: Actor, ids: Iterable[int]) -> list[Attachment]:
    return [attachment for id in dict.fromkeys(ids) if (attachment := actor.world.attachments.get(id))]


def _complaint(actor: Actor, container: Record, attachment: Attachment) -> str | None:
    if attachment.container is None:
        return None if attachment.author == actor.id else DOES_NOT_EXIST
    return None if attachment.container == container.address else UNCHANGEABLE


def _replace(actor: Actor, container: Record, wanted: list[Attachment]) -> bool:
    world, kept = actor.world, {attachment.id for attachment in wanted}
    dropped = [
        each for each in world.attachments.where("container", container.address) if each.id not in kept
    ]
    claimed = [each for each in wanted if each.container is None]
    for attachment in dropped:
        world.delete(attachment)
    for attachment in claimed:
        world.put(attachment.replace(container=container.address))
    return bool(dropped or claimed)


def _shown_ids(text: str) -> list[int]:
    """Only the editor's own form of an image counts, not one in Markdown."""
    images = [tag for tag in re.findall(r"<img\s[^<>]*>", text) if "op-uc-image" in tag]
    return [int(id) for tag in images for id in re.findall(r"/attachments/([0-9]{1,18})/content", tag)]
