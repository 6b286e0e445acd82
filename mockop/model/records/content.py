"""What a project holds besides work."""

from mockop.model.fields import ProjectId, UserId
from mockop.model.record import Dated


class Titled(Dated, frozen=True, kw_only=True):
    project: ProjectId
    title: str

    @property
    def display_name(self) -> str:
        return self.title


class News(Titled, frozen=True, kw_only=True):
    kind = "news"

    author: UserId
    summary: str = ""
    description: str = ""


class WikiPage(Titled, frozen=True, kw_only=True):
    kind = "wiki_pages"

    author: UserId
    text: str = ""


class Document(Titled, frozen=True, kw_only=True):
    kind = "documents"

    description: str = ""


class Post(Dated, frozen=True, kw_only=True):
    kind = "posts"

    project: ProjectId
    author: UserId
    subject: str
    text: str = ""

    @property
    def display_name(self) -> str:
        return self.subject
