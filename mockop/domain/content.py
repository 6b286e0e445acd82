"""Finding news, wiki pages, posts and documents."""

from operator import attrgetter
from typing import TypeVar

from mockop.domain.actor import Actor
from mockop.domain.errors import found
from mockop.domain.search.filters import OPTIONAL_CHOICE, Filter
from mockop.domain.search.id_filters import IdFilter
from mockop.domain.search.orders import BY_ID_AND_TIME
from mockop.model.records.content import Document, News, Post, WikiPage
from mockop.model.table import Table

Content = News | WikiPage | Post | Document
C = TypeVar("C", bound=Content)

PERMISSION_TO_SEE: dict[str, str] = {
    News.kind: "view_news",
    WikiPage.kind: "view_wiki_pages",
    Post.kind: "view_messages",
    Document.kind: "view_documents",
}
ORDERS = BY_ID_AND_TIME


def is_visible(actor: Actor, record: Content) -> bool:
    return actor.may(record.project, PERMISSION_TO_SEE[record.kind])


def find_visible(actor: Actor, table: Table[C], id: int) -> C:
    record = found(table.get(id), f"record with the id {id}")
    actor.require_to_see(record.project, PERMISSION_TO_SEE[record.kind])
    return record


def all_visible(actor: Actor, table: Table[C]) -> list[C]:
    return [record for record in table if is_visible(actor, record)]


def filters() -> list[Filter[C]]:
    return [IdFilter("project", "Project", attrgetter("project"), operators=OPTIONAL_CHOICE)]
