"""The links to records that references and mentions become."""

import re
from typing import NamedTuple
from urllib.parse import quote, urlencode

from mockop.domain import content
from mockop.domain.identifiers import parse_id
from mockop.domain.markup.elements import escape, tag
from mockop.domain.markup.scope import Scope
from mockop.domain.search.collation import folded
from mockop.model.record import Record
from mockop.model.records.content import Document, Post
from mockop.model.records.people import Group, User
from mockop.model.records.projects import Project, Version

CLASS = "op-uc-link"
REL = "noopener noreferrer"


class Link(NamedTuple):
    """Without an `href` it is bare text."""

    text: str
    href: str | None = None
    classes: str = ""
    attributes: dict[str, str] = {}

    def html(self, *, styled: bool = True) -> str:
        """Links in plain text are not `styled`."""
        if self.href is None:
            return escape(self.text)
        classes, target = (f"{self.classes} {CLASS}", "_top") if styled else (self.classes, None)
        attributes = {"class": classes, **self.attributes, "href": self.href, "target": target}
        return tag("a", attributes, escape(self.text))


def to_work_package(id: str) -> Link:
    """Nothing is looked up."""
    href = f"/work_packages/{id}"
    card = {"data-hover-card-trigger-target": "trigger", "data-hover-card-url": f"{href}/hover_card"}
    return Link(f"#{id}", href, "issue work_package", card)


def to_record(scope: Scope, record: Record | None) -> Link | None:
    """Only a document must be visible to the reader."""
    match record:
        case User():
            return _to_user(scope, record)
        case Group():
            return Link(
                record.name, f"/groups/{record.id}", "user-mention", {"title": f"Group {record.name}"}
            )
        case Project():
            return Link(record.name, None if record.archived else f"/projects/{record.identifier}", "project")
        case Version():
            return Link(record.name, f"/versions/{record.id}", "version")
        case Post():
            return Link(record.subject, f"/topics/{record.id}", "message")
        case Document() if content.is_visible(scope.actor, record):
            return Link(record.title, f"/documents/{record.id}", "document")
    return None


def _to_user(scope: Scope, user: User) -> Link:
    if user.builtin or (user.status == "locked" and not scope.actor.is_admin):
        return Link(user.name)
    href = f"/users/{user.id}"
    card = {"data-hover-card-url": f"{href}/hover_card", "data-hover-card-trigger-target": "trigger"}
    return Link(user.name, href, "user-mention", {"title": f"User {user.name}", **card})


def to_wiki_page(scope: Scope, target: str, text: str | None) -> Link | None:
    """The target is `Page`, `project:Page` or `project:`, with an optional `#anchor`."""
    projects, project, title = scope.world.projects, scope.project, target
    if ":" in target:
        key, _, title = target.partition(":")
        project = projects.first("identifier", key) or projects.first("name", key)
        text = text or (None if title else key)
    if project is None or "wiki" not in project.modules:
        return None
    title, mark, anchor = (title or "Wiki").partition("#")
    slug = _slug(title)
    href, fragment = f"/projects/{project.identifier}/wiki/{quote(slug)}", mark + quote(anchor)
    for page in scope.world.wiki_pages.where("project", project.id):
        if _slug(page.title) == slug:
            return Link(text or page.title, href + fragment, "wiki-page")
    query = urlencode({"title": (text or title).strip()})
    return Link(text or title, f"{href}?{query}{fragment}", "wiki-page new")


def _slug(title: str) -> str:
    return "-".join(re.findall(r"\w+", folded(title)))


def mention(scope: Scope, kind: str, key: str) -> str | None:
    """None if there is no such record."""
    id = parse_id(key)
    if kind == "work_package" and id in scope.world.work_packages:
        # OpenProject links the reference inside the link once more, which leaves an empty link before it.
        link = to_work_package(str(id))
        return link._replace(text="").html() + link.html()
    found = to_record(scope, scope.world.tables[f"{kind}s"].get(id)) if kind in ("user", "group") else None
    return found and found.html()
