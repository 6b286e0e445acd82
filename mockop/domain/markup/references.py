"""Finds what becomes a link or a widget in running text."""

import re
from collections.abc import Callable
from functools import cache, partial

from mockop.domain import content
from mockop.domain.identifiers import parse_id
from mockop.domain.markup import links
from mockop.domain.markup.addresses import link_addresses
from mockop.domain.markup.elements import escape, tag
from mockop.domain.markup.scope import Scope
from mockop.domain.projects import access as projects
from mockop.model.record import Record
from mockop.model.records.projects import Project
from mockop.model.records.work_packages import WorkPackage

TABLES = {
    "user": "users",
    "group": "groups",
    "project": "projects",
    "version": "versions",
    "message": "posts",
    "document": "documents",
    "view": "queries",
}
# The further ones refer to nothing here, but a `!` before them is dropped all the same.
KINDS = "|".join([*TABLES, "attachment", "commit", "export", "meeting", "source"])

# Every repetition that can fail is bounded, so that no text takes long.
REFERENCE = rf"""
    (?<![^\s(,~\[-]) (?P<keep>!)? (?:(?P<project>[a-z0-9_-]{{1,100}}):)?
    (?: (?P<hashes>\#{{1,3}}) (?P<work_package>[0-9]{{1,18}})
      | (?P<kind>{KINDS}) (?: \#(?P<id>[0-9]{{1,18}}) | :(?P<name>"[^"]{{1,255}}"|[^"\s]{{1,255}}?) ) )
    (?= $ | \.$ | [\s,~)\]] | (?:_|[^\w\s&<>]) [^a-zA-Z0-9_] )
"""
WIKI_LINK = r"(?P<keep>!)? \[\[ (?P<page>[^][\n|]{1,255}) (?:\|(?P<text>[^][\n|]{1,255}))? \]\]"
MACRO = r"""
    \b (?P<model>\w{1,64}) (?P<aspect>Value|Label)
    (?: :(?P<record>"[^"]{1,255}"|[^"\s]{1,255}) )? :(?P<attribute>"[^".]{1,255}"|[^"\s.]+)
"""
# Whatever becomes a link or a widget has one of these.
SIGN = re.compile(r"[#:@]|\[\[|[wW]{3}\.")

# Gives HTML, or None for what refers to nothing.
Resolver = Callable[[Scope, re.Match[str], bool], str | None]


@cache
def _syntaxes() -> list[tuple[re.Pattern[str], Resolver]]:
    resolvers = {REFERENCE: _reference, WIKI_LINK: _wiki_link, MACRO: _attribute_macro}
    return [(re.compile(pattern, re.VERBOSE), resolve) for pattern, resolve in resolvers.items()]


def link_text(scope: Scope, text: str, *, styled: bool, addresses: bool = True) -> str:
    """The text as HTML. As in OpenProject, only the first of the syntaxes that occurs in it counts."""
    if not SIGN.search(text):
        return escape(text)
    write = partial(link_addresses, styled=styled) if addresses else escape
    pieces = []
    position = 0
    for pattern, resolve in _syntaxes():
        matches = list(pattern.finditer(text))
        for match in matches:
            if (markup := resolve(scope, match, styled)) is not None:
                pieces += [write(text[position : match.start()]), markup]
                position = match.end()
        if matches:
            break
    return "".join(pieces) + write(text[position:])


def _reference(scope: Scope, match: re.Match[str], styled: bool) -> str | None:
    if match["keep"]:
        return escape(match[0][1:])
    if id := match["work_package"]:
        hashes = len(match["hashes"])
        return None if id.startswith("0") else links.work_package_html(id, hashes, styled=styled)
    if match["id"]:
        table = TABLES.get(match["kind"])
        record = scope.world.tables[table].get(parse_id(match["id"])) if table else None
    else:
        record = _named(scope, _project(scope, match["project"]), match["kind"], match["name"].strip('"'))
    link = links.to_record(scope, record)
    return link and link.html(styled=styled)


def _project(scope: Scope, identifier: str | None) -> Project | None:
    if identifier is None:
        return scope.project
    project = scope.world.projects.first("identifier", identifier)
    return project if project and projects.is_visible(scope.actor, project) else None


def _named(scope: Scope, project: Project | None, kind: str, name: str) -> Record | None:
    """Projects and documents are found in any letter case."""
    world, lowered = scope.world, name.lower()
    if kind == "user":
        return world.users.first("login", name)
    if kind == "project":
        return world.projects.find(lambda each: lowered in (each.identifier, each.name.lower()))
    if kind == "version" and project:
        return next((each for each in world.versions.where("project", project.id) if each.name == name), None)
    if kind == "document":
        documents = world.documents.where("project", project.id) if project else world.documents
        named = (document for document in documents if document.title.lower() == lowered)
        return next((document for document in named if content.is_visible(scope.actor, document)), None)
    return None


def _wiki_link(scope: Scope, match: re.Match[str], styled: bool) -> str | None:
    if match["keep"]:
        return escape(match[0][1:])
    link = links.to_wiki_page(scope, match["page"], match["text"])
    return link and link.html(styled=styled)


def _attribute_macro(scope: Scope, match: re.Match[str], styled: bool) -> str | None:
    """The browser fills it in. Without an id it means the record of the text."""
    work_package = scope.context if isinstance(scope.context, WorkPackage) else None
    own = {"project": scope.project, "workPackage": work_package}.get(match["model"])
    attributes = {
        "data-model": match["model"],
        "data-id": match["record"].strip('"') if match["record"] else own and own.id,
        "data-attribute": match["attribute"].strip('"'),
    }
    return tag(f"opce-macro-attribute-{match['aspect'].lower()}", attributes)
