from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.parsing import as_object, read_changes
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.attachments import claims, containers
from mockop.domain.attachments.containers import Container
from mockop.domain.iso import format_time
from mockop.model.record import Record
from mockop.model.records.files import Attachment

routes = Routes()


def attachment_links(call: Call, container: Container) -> Json:
    target = f"{href_of(container)}/attachments"
    links = {"attachments": link(target)}
    if containers.offers_upload(call.actor, container):
        links["addAttachment"] = link(target, method="post")
    return links


def attachment_collection(call: Call, container: Record) -> Json:
    attachments = containers.attached_to(call.world, container)
    return collection(f"{href_of(container)}/attachments", call.represent_all(attachments))


def claimed_attachments(body: Json) -> tuple[int, ...] | None:
    """The ids in a body's `_links.attachments`. None if that is no list, as in a resource sent back."""
    links = as_object(body.get("_links")).get("attachments")
    if not isinstance(links, list):
        return None
    # An error names the link in the singular.
    attribute = claims.ATTACHMENTS.replace(name="attachment")
    return tuple(read_changes({attribute.name: links}, [attribute])[attribute])


@routes.represents(Attachment)
def represent_attachment(call: Call, attachment: Attachment) -> Json:
    content = link(f"{href_of(attachment)}/content")
    links = {
        "self": link_to(attachment),
        "author": link_to(call.world.users[attachment.author]),
        "container": link_to(containers.container_of(call.world, attachment)),
        "staticDownloadLocation": content,
        "downloadLocation": content,
    }
    if containers.may_delete(call.actor, attachment):
        links["delete"] = link(href_of(attachment), method="delete")
    return {
        "_type": "Attachment",
        "id": attachment.id,
        "fileName": attachment.name,
        "fileSize": len(attachment.content),
        "description": call.plain(attachment.description),
        "status": "uploaded",
        "contentType": attachment.content_type,
        "digest": {"algorithm": "md5", "hash": attachment.digest},
        "createdAt": format_time(attachment.created_at),
        "_links": links,
    }


@routes.embeds(Attachment)
def embed_in_attachment(call: Call, attachment: Attachment) -> Json:
    container = containers.container_of(call.world, attachment)
    return call.embed(author=call.world.users[attachment.author], container=container)
