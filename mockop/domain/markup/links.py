"""The links to records that references and mentions become."""

import re
from typing import NamedTuple
from urllib.parse import quote, urlencode

from mockop.domain import content
from mockop.domain.identifiers import parse_id
from mockop.domain.markup.elements import escape, tag
from mockop.domain.markup.scope import Scope
from mockop.domain.texts import shortened
from mockop.model.record import Record
from mockop.model.records.content import Document, Post
from mockop.model.records.people import Group, User
from mockop.model.records.projects import Project, Version
from mockop.model.records.queries import Query

CLASS = "op-uc-link"
REL = "noopener noreferrer"
MAX_SUBJECT_LENGTH = 60
# How the address of a wiki page spells these signs.
SPELLED = {"&": "and", "@": "at", "%": "percent", "+": "plus", "=": "equals", "/": "slash", "*": "star"}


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


def work_package_html(id: str, hashes: int, *, styled: bool = True) -> str:
    """Nothing is looked up. Two or three hashes give a widget that the browser fills in."""
    if hashes in (2, 3):
        return tag("opce-macro-wp-quickinfo", {"data-id": id, "data-detailed": str(hashes == 3).lower()})
    return _to_work_package(id).html(styled=styled)


def _to_work_package(id: str) -> Link:
    href = f"/work_packages/{id}"
    card = {"data-hover-card-trigger-target": "trigger", "data-hover-card-url": f"{href}/hover_card"}
    return Link(f"#{id}", href, "issue work_package", card)


def to_record(scope: Scope, record: Record | None) -> Link | None:
    """Only a document must be visible to the reader."""
    match record:
        case User():
            return _to_user(scope, record)
        case Group():
            title = scope.translate("Group {name}", name=record.name)
            return Link(record.name, f"/groups/{record.id}", "user-mention", {"title": title})
        case Project():
            return Link(record.name, None if record.archived else f"/projects/{record.identifier}", "project")
        case Version():
            return Link(record.name, f"/versions/{record.id}", "version")
        case Post():
            return Link(shortened(record.subject, MAX_SUBJECT_LENGTH), f"/topics/{record.id}", "message")
        case Query() if record.project is not None:
            return Link(
                record.name, f"/projects/{record.project}/work_packages?query_id={record.id}", "query"
            )
        case Document() if content.is_visible(scope.actor, record):
            return Link(record.title, f"/documents/{record.id}", "document")
    return None


def _to_user(scope: Scope, user: User) -> Link:
    if user.builtin or (user.status == "locked" and not scope.actor.is_admin):
        return Link(user.name)
    href = f"/users/{user.id}"
    card = {"data-hover-card-url": f"{href}/hover_card", "data-hover-card-trigger-target": "trigger"}
    title = scope.translate("User {name}", name=user.name)
    return Link(user.name, href, "user-mention", {"title": title, **card})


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
    href = f"/projects/{project.identifier}/wiki/{quote(slug)}"
    fragment = mark + quote(anchor)
    for page in scope.world.wiki_pages.where("project", project.id):
        if _slug(page.title) == slug:
            return Link(text or page.title, href + fragment, "wiki-page")
    query = urlencode({"title": (text or title).strip()})
    return Link(text or title, f"{href}?{query}{fragment}", "wiki-page new")


def _slug(title: str) -> str:
    from anyascii import anyascii

    text = re.sub(r"(?<=\w)\.(?=\w)", " dot ", anyascii(title).lower().replace("'", ""))
    return "-".join(SPELLED.get(word, word) for word in re.findall(r"[a-z0-9]+|[&@%+=/*]", text))


def mention(scope: Scope, kind: str, key: str, text: str) -> str | None:
    """None if there is no such record."""
    id = parse_id(key.removeprefix("#"))
    if kind == "work_package" and id in scope.world.work_packages:
        hashes = text.count("#")
        # OpenProject links the reference inside a link once more, which leaves an empty link before it.
        empty = "" if hashes in (2, 3) else _to_work_package(str(id))._replace(text="").html()
        return empty + work_package_html(str(id), hashes)
    found = to_record(scope, scope.world.tables[f"{kind}s"].get(id)) if kind in ("user", "group") else None
    return found and found.html()
