"""Finds what becomes a link or a widget in running text: references, macros and bare addresses."""

import re
from functools import cache

from mockop.domain.identifiers import parse_id
from mockop.domain.markup import links
from mockop.domain.markup.elements import escape, tag
from mockop.domain.markup.scope import Scope
from mockop.model.record import Record
from mockop.model.records.work_packages import WorkPackage

TABLES = {
    "user": "users",
    "group": "groups",
    "project": "projects",
    "version": "versions",
    "message": "posts",
    "document": "documents",
}
KINDS = "|".join(TABLES)

# Every repetition that can fail is bounded, so that no text takes long.
REFERENCE = rf"""
    (?<![^\s(,~\[>-]) (?P<keep>!)?
    (?: (?P<hashes>\#{{1,3}}) (?P<work_package>[1-9][0-9]{{0,17}})
      | (?P<kind>{KINDS}) (?: \#(?P<id>[0-9]{{1,18}}) | :(?P<name>"[^"]{{1,255}}"|[^"\s<>]{{1,255}}?) ) )
    (?= $ | [\s,)\]<] | [^\w\s](?!\w) )
"""
WIKI_LINK = r"(?P<keep_wiki>!)? \[\[ (?P<page>[^][\n|]{1,255}) (?:\|(?P<text>[^][\n|]{1,255}))? \]\]"
MACRO = r"""
    \b (?P<model>workPackage|project) (?P<aspect>Value|Label)
    (?: :(?P<record>"[^"]{1,255}"|[^"\s:]{1,255}) )? :(?P<attribute>"[^"]{1,255}"|[^"\s.]+)
"""
URL = r"""\b (?P<url> (?:https?://|www\.) \w [^\s<>"]* )"""
EMAIL = r"(?<![\w.+-]) (?P<email> [\w.+-]{1,64} @ [a-zA-Z0-9][\w-]* (?:\.[\w-]+)+ )"
# Each of them has one of these.
SIGN = re.compile(r"[#:@]|\[\[|www\.")


@cache
def _pattern() -> re.Pattern[str]:
    return re.compile("|".join((REFERENCE, WIKI_LINK, MACRO, URL, EMAIL)), re.VERBOSE)


def link_text(scope: Scope, text: str, *, styled: bool, addresses: bool = True) -> str:
    """The text as HTML. What refers to nothing stays as it is written."""
    pieces, position = [], 0
    for match in _pattern().finditer(text) if SIGN.search(text) else ():
        if match["url"] or match["email"]:
            markup = _address(match, styled) if addresses else None
        else:
            markup = _reference(scope, match, styled)
        if markup is not None:
            pieces += [escape(text[position : match.start()]), markup]
            position = match.end()
    return "".join(pieces) + escape(text[position:])


def _reference(scope: Scope, match: re.Match[str], styled: bool) -> str | None:
    if match["keep"] or match["keep_wiki"]:
        return escape(match[0].removeprefix("!"))
    if match["model"]:
        return _attribute_macro(scope, match)
    if match["hashes"] in ("##", "###"):
        detailed = "true" if match["hashes"] == "###" else "false"
        return tag("opce-macro-wp-quickinfo", {"data-id": match["work_package"], "data-detailed": detailed})
    link = _link(scope, match)
    return link and link.html(styled=styled)


def _link(scope: Scope, match: re.Match[str]) -> links.Link | None:
    if match["work_package"]:
        return links.to_work_package(match["work_package"])
    if match["page"]:
        return links.to_wiki_page(scope, match["page"], match["text"])
    if match["id"]:
        return links.to_record(scope, scope.world.tables[TABLES[match["kind"]]].get(parse_id(match["id"])))
    return links.to_record(scope, _named(scope, match["kind"], match["name"].strip('"')))


def _named(scope: Scope, kind: str, name: str) -> Record | None:
    world = scope.world
    if kind == "user":
        return world.users.first("login", name)
    if kind == "project":
        return world.projects.first("identifier", name) or world.projects.first("name", name)
    if kind in ("version", "document") and scope.project:
        candidates = world.tables[TABLES[kind]].where("project", scope.project.id)
        return next((record for record in candidates if record.display_name == name), None)
    return None


def _attribute_macro(scope: Scope, match: re.Match[str]) -> str:
    """The browser fills it in. Without an id it means the record of the text."""
    work_package = scope.subject if isinstance(scope.subject, WorkPackage) else None
    own = scope.project if match["model"] == "project" else work_package
    attributes = {
        "data-model": match["model"],
        "data-id": match["record"].strip('"') if match["record"] else own and own.id,
        "data-attribute": match["attribute"].strip('"'),
    }
    return tag(f"opce-macro-attribute-{match['aspect'].lower()}", attributes)


def _address(match: re.Match[str], styled: bool) -> str:
    address = _without_punctuation(match[0])
    scheme = "mailto:" if match["email"] else "http://" if address.startswith("www.") else ""
    style = {"class": links.CLASS, "rel": links.REL, "target": "_top"} if styled else {}
    return tag("a", {"href": scheme + address, **style}, escape(address)) + escape(match[0][len(address) :])


def _without_punctuation(address: str) -> str:
    """What ends the sentence, or closes a bracket around the address, is no part of it."""
    address = address.rstrip(".,:;!?'")
    for opening, closing in ("()", "[]", "{}"):
        if address.endswith(closing) and address.count(closing) > address.count(opening):
            return address[:-1].rstrip(".,:;!?'")
    return address
