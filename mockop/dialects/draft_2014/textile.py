"""Texts are stored as they are written, and read as Textile."""

import re
from collections.abc import Callable
from functools import cache, lru_cache, partial
from urllib.parse import unquote

from mockop.api.kit.call import Call
from mockop.api.kit.differences import Differences
from mockop.api.kit.hal import href_of
from mockop.api.kit.reply import Json, Reply, text_reply
from mockop.api.kit.request import JSON
from mockop.api.resources.render import requested_context
from mockop.domain.errors import ApiError
from mockop.domain.markup import MAX_REMEMBERED_LENGTH, parser
from mockop.domain.markup.elements import Element, escape, rewrite
from mockop.domain.markup.references import link_text
from mockop.domain.markup.scope import Scope
from mockop.model.record import Record
from mockop.model.records.work_packages import WorkPackage

differences = Differences()

BAD_CONTEXT = "Could not render textile string in the given context."
# The time that the library takes grows with the square of the marks in a paragraph, or faster.
MARK = re.compile(r'[-*_+~^%|@!"=?#\[({<]')
MAX_MARKS_PER_PARAGRAPH = 1000
MAX_MARKS = 10_000


@differences.post("/render/textile", accepts=("text/plain",))
def render_textile(call: Call) -> Reply:
    context = requested_context(call)
    if not isinstance(context, WorkPackage | None):
        raise ApiError(400, "InvalidRenderContext", BAD_CONTEXT, reason="the context is no work package")
    return text_reply(to_html(call, call.request.body.decode(errors="replace"), context), 200, "text/html")


@differences.revises("POST /render/textile")
def revise_bad_context(call: Call, error: ApiError) -> ApiError:
    if error.identifier != "InvalidRenderContext":
        return error
    headers = {"Content-Type": f"{JSON}; charset=utf-8"}
    return error.replace(message=BAD_CONTEXT, headers=headers, reason=error.reason or str(error.message))


def formattable(call: Call, raw: str, context: Record) -> Json:
    return {"format": "textile", "raw": raw, "html": to_html(call, raw, context)}


def to_html(call: Call, text: str, context: Record | None) -> str:
    """Images are looked up among the context's attachments, and names in its project."""
    if not text.strip():
        return ""
    scope = call.scope(context)
    markup = _parse(text) if len(text) > MAX_REMEMBERED_LENGTH else _parse_remembering(text)
    return rewrite(markup, partial(_write_text, scope), partial(_write, scope))


def _write_text(scope: Scope, text: str, parent: Element) -> str:
    is_literal = not parent.within.isdisjoint(("a", "pre", "code"))
    return escape(text) if is_literal else link_text(scope, text, styled=False)


def _write(scope: Scope, element: Element) -> str:
    source = element.attributes.get("src", "/")
    if "/" not in source and (attachment := scope.attachment_named(unquote(source))):
        element.attributes["src"] = f"{href_of(attachment)}/content"
    return str(element)


def _parse(text: str) -> str:
    """Clean HTML. What the library cannot read, or not quickly, is shown as it is written."""
    import textile

    text = re.sub(r"\r\n?", "\n", text).replace("\0", "\ufffd")
    as_written = f"<pre>{escape(text)}</pre>"
    if _is_too_intricate(text):
        return as_written
    reader = textile.Textile()
    # Like OpenProject, leave quotes and dashes alone. The prefix of footnotes would be random.
    reader.glyph_replacers, reader.linkPrefix = [], ""
    try:
        markup = reader.parse(text)
    except Exception:
        return as_written
    return _cleaner()(re.sub(r"(?m)^\t+(?=<)", "", markup)).strip()


_parse_remembering = lru_cache(maxsize=1000)(_parse)


def _is_too_intricate(text: str) -> bool:
    counts = [len(MARK.findall(paragraph)) for paragraph in text.split("\n\n")]
    return sum(counts) > MAX_MARKS or sum(count**2 for count in counts) > MAX_MARKS_PER_PARAGRAPH**2


@cache
def _cleaner() -> Callable[[str], str]:
    import nh3

    return nh3.Cleaner(
        tags={*parser.TAGS.split(), "acronym"} - {"macro", "mention"},
        attributes={"*": set(parser.PLAIN_ATTRIBUTES.split()), "a": {"href"}, "img": {"src"}},
        url_schemes={"http", "https", "mailto"},
        link_rel=None,
    ).clean
