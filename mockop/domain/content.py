"""Who sees which news, wiki pages, posts and documents."""

from typing import TypeVar

from mockop.domain.actor import Actor
from mockop.domain.errors import found, not_found
from mockop.model.records.content import Document, News, Post, WikiPage
from mockop.model.table import Table

Content = News | WikiPage | Post | Document
C = TypeVar("C", bound=Content)

PERMISSION_TO_SEE = {
    News: "view_news",
    WikiPage: "view_wiki_pages",
    Post: "view_messages",
    Document: "view_documents",
}


def is_visible(actor: Actor, record: Content) -> bool:
    return actor.may(record.project, PERMISSION_TO_SEE[type(record)])


def find_visible(actor: Actor, table: Table[C], id: int) -> C:
    record = found(table.get(id), f"record with the id {id}")
    if not is_visible(actor, record):
        raise not_found(actor.lacks(record.project, PERMISSION_TO_SEE[type(record)]))
    return record


def all_visible(actor: Actor, table: Table[C]) -> list[C]:
    return [record for record in table if is_visible(actor, record)]
