"""Wiki pages, posts and documents. The API only reads them."""

from mockop.api.kit.call import Call
from mockop.api.kit.collections import FIXED_PAGE, paged_collection, requested_page
from mockop.api.kit.hal import href, href_of, link, link_to
from mockop.api.kit.listing import Listing
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show_times
from mockop.api.resources.attachments.representation import attachment_collection, attachment_links
from mockop.domain import content
from mockop.model.records.content import Document, Post, WikiPage

routes = Routes()


@routes.get("/wiki_pages/{id}")
def read_wiki_page(call: Call, id: int) -> Json:
    return call.represent_alone(content.find_visible(call.actor, call.world.wiki_pages, id))


@routes.get("/posts/{id}")
def read_post(call: Call, id: int) -> Json:
    return call.represent_alone(content.find_visible(call.actor, call.world.posts, id))


@routes.get("/documents/{id}")
def read_document(call: Call, id: int) -> Json:
    return call.represent_alone(content.find_visible(call.actor, call.world.documents, id))


@routes.get("/documents")
def list_documents(call: Call) -> Json:
    listing: Listing[Document] = Listing(call, content.filters(), content.ORDERS)
    documents = listing.matching(content.all_visible(call.actor, call.world.documents))
    page = requested_page(call, FIXED_PAGE.size)
    return paged_collection(href("/documents"), documents, page, call.represent)


@routes.represents(WikiPage)
def represent_wiki_page(call: Call, page: WikiPage) -> Json:
    return {"_type": "WikiPage", "id": page.id, "title": page.title, "_links": _links(call, page)}


@routes.represents(Post)
def represent_post(call: Call, post: Post) -> Json:
    return {"_type": "Post", "id": post.id, "subject": post.subject, "_links": _links(call, post)}


@routes.represents(Document)
def represent_document(call: Call, document: Document) -> Json:
    return {
        "_type": "Document",
        "id": document.id,
        "title": document.title,
        "description": call.markdown(document.description, document),
        **show_times(document),
        "_links": _links(call, document) | {"self": link_to(document)},
    }


def _links(call: Call, record: WikiPage | Post | Document) -> Json:
    return {
        **attachment_links(call, record),
        "self": link(href_of(record)),
        "project": link_to(call.world.projects[record.project]),
    }


@routes.embeds(WikiPage)
@routes.embeds(Post)
@routes.embeds(Document)
def embed_in_content(call: Call, record: WikiPage | Post | Document) -> Json:
    project = call.world.projects[record.project]
    return {"attachments": attachment_collection(call, record), **call.embed(project=project)}
