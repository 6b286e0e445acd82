"""What OpenProject adds to the HTML of a Markdown text."""

import re

from mockop.domain.markup import links, macros
from mockop.domain.markup.elements import Element, escape, rewrite, tag, text_of
from mockop.domain.markup.headings import Outline
from mockop.domain.markup.parser import FROM_MARKDOWN, HEADINGS, WRITTEN, parse
from mockop.domain.markup.references import link_text
from mockop.domain.markup.scope import Scope

CLASSES = {
    **{name: f"op-uc-{name}" for name in ("p", "blockquote", "code", "figure", *HEADINGS)},
    "ul": "op-uc-list",
    "ol": "op-uc-list",
    "li": "op-uc-list--item",
    "pre": "op-uc-code-block",
    "a": links.CLASS,
    "img": "op-uc-image",
    "figcaption": "op-uc-figure--description",
    "table": "op-uc-table",
    "thead": "op-uc-table--head",
    "tr": "op-uc-table--row",
    "td": "op-uc-table--cell",
    "th": "op-uc-table--cell op-uc-table--cell_head",
}
FIGURE_CONTENT = "op-uc-figure--content"
KNOWN_LANGUAGES = """
    apache awk bash bat batchfile c c# c++ clj clojure cmake coffeescript conf config console cpp cs csharp
    css cucumber dart diff docker dockerfile elixir elm erb erlang fortran fsharp gherkin go golang gradle
    graphql groovy haml handlebars haskell hcl hs html http ini java javascript jinja js json json5 jsonc
    jsx julia kotlin ksh latex liquid lisp lua make makefile markdown matlab md nginx nix objc objective_c
    ocaml pascal patch perl php pl plaintext plsql posh powershell properties proto protobuf puppet py
    python r rb rs ruby rust sass scala scheme scss sed sh shell shell-session sql swift terminal terraform
    tex text tf toml ts tsx twig typescript vb vim vue xml yaml yml zig zsh
"""
IMAGE_ENDINGS = ("bmp", "gif", "jpg", "jpeg", "png", "svg")
TASK_MARK = re.compile(r'(\s*(?:<p class="op-uc-p">)?)\[([ xX])\](?=\s)')
# Holds the place of a table of contents until all headings are known. No escaped text has this character.
CONTENTS = "\0"


def markdown_to_html(scope: Scope, text: str) -> str:
    writer = Writer(scope)
    markup = rewrite(parse(text), writer.write_text, writer.write)
    if CONTENTS in markup:
        markup = markup.replace(CONTENTS, writer.table_of_contents(), 1).replace(CONTENTS, "")
    return markup


class Writer:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.outline = Outline()
        self.is_outline_broken = False

    def table_of_contents(self) -> str:
        empty = self.scope.translate("Table of Contents is empty as no headings are present.")
        return tag("nav", {"class": "op-uc-toc"}, self.outline.table_of_contents() or empty)

    def write_text(self, text: str, parent: Element) -> str:
        if "pre" in parent.within or "code" in parent.within:
            return escape(text)
        return link_text(self.scope, text, styled=True, addresses=parent.within.isdisjoint(("a", "kbd")))

    def write(self, element: Element) -> str:
        match element.name:
            case "macro":
                is_contents = "toc" in element.attributes.get("class", "").split()
                return CONTENTS if is_contents else macros.expand(self.scope, element)
            case "tbody" if element.attributes.pop(WRITTEN, None) is None:
                return element.content
            case "mention":
                return self._mention(element)
            case "code" if element.parent.name == "pre":
                return element.content
            case "a":
                return _link(element)
            case "img" | "table":
                self._resolve_source(element)
                return _in_figure(element)
            case "div" if element.attributes.get("class") == FIGURE_CONTENT:
                return _figure(str(element), element.parent)
        self._decorate(element)
        return _with_class(element)

    def _decorate(self, element: Element) -> None:
        if element.name in HEADINGS:
            self._anchor(element)
        elif element.name == "li":
            _check_task(element)
        elif element.name == "pre" and element.attributes.get("lang") in KNOWN_LANGUAGES.split():
            element.add_class(f"highlight highlight-{element.attributes['lang']}")

    def _mention(self, element: Element) -> str:
        kind = element.attributes.get("data-type", "")
        id = element.attributes.get("data-id", "")
        return links.mention(self.scope, kind, id, text_of(element.source)) or element.content

    def _anchor(self, heading: Element) -> None:
        """A heading in HTML has no permalink. OpenProject gives no id to it, or to any after it."""
        is_nested = not heading.parent.within.isdisjoint(HEADINGS)
        if heading.attributes.pop(FROM_MARKDOWN, None) is None or is_nested:
            self.is_outline_broken = True
            return
        title, classes = text_of(heading.source), links.CLASS
        if title.strip() and not self.is_outline_broken:
            heading.attributes["id"] = self.outline.add(int(heading.name[1]), title)
            classes = f"op-uc-link_permalink icon-link {classes}"
        href = self.outline.permalink(title)
        permalink = {"href": href, "aria-hidden": "true", "rel": links.REL, "class": classes}
        heading.pieces.insert(0, tag("a", permalink))

    def _resolve_source(self, image: Element) -> None:
        """The address is not decoded, so Markdown cannot name a file that has an accent."""
        source = image.attributes.get("src", "")
        if source.lower().endswith(IMAGE_ENDINGS) and (attachment := self.scope.attachment_named(source)):
            image.attributes["src"] = f"/api/v3/attachments/{attachment.id}/content"
            image.attributes["alt"] = image.attributes.get("alt") or attachment.description


def _with_class(element: Element) -> str:
    if element.name in CLASSES:
        element.add_class(CLASSES[element.name])
    return str(element)


def _link(element: Element) -> str:
    element.attributes["rel"] = links.REL
    if not element.attributes.get("href", "").startswith("#"):
        element.attributes.setdefault("target", "_top")
    # Links do not nest: a reference in the text ends the link.
    content = element.content
    end = content.index("<") if "<a " in content else len(content)
    element.pieces = [content[:end]]
    return _with_class(element) + content[end:]


def _check_task(item: Element) -> None:
    content = item.content
    if mark := TASK_MARK.match(content):
        state = "disabled" if mark[2] == " " else "checked disabled"
        checkbox = f'<input type="checkbox" class="op-uc-list--task-checkbox" {state}>'
        item.pieces = [mark[1], checkbox, content[mark.end() :]]
        item.parent.add_class("op-uc-list_task-list")


def _in_figure(element: Element) -> str:
    """A `div` or `figure` that is there already, as in what the editor writes, is used."""
    if element.parent.name == "div":
        element.parent.add_class(FIGURE_CONTENT)
        return _with_class(element)
    return _figure(tag("div", {"class": FIGURE_CONTENT}, _with_class(element)), element.parent)


def _figure(content: str, parent: Element) -> str:
    return content if parent.name == "figure" else tag("figure", {"class": CLASSES["figure"]}, content)
