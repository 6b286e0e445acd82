"""How an attachment looks, and how its container shows it."""

from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.attachments import containers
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


@routes.represents(Attachment)
def represent_attachment(call: Call, attachment: Attachment) -> Json:
    content = link(f"{href_of(attachment)}/content")
    container = containers.container_of(call.world, attachment)
    links = {
        "self": link_to(attachment),
        "author": link_to(call.world.users[attachment.author]),
        "container": link_to(container),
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
        "description": call.plain(attachment.description, container),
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
