"""From Markdown to HTML that is safe to show. The libraries are imported when the first text comes."""

import re
from collections import defaultdict
from collections.abc import Callable
from functools import cache, lru_cache

from mockop.domain.markup.elements import VOID, escape

TAGS = """
    a abbr b bdo blockquote br caption cite code dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4
    h5 h6 hr i img ins kbd li macro mark mention ol p pre q rp rt ruby s samp small span strike strong sub
    summary sup table tbody td tfoot th thead time tr tt ul var wbr
"""
PLAIN_ATTRIBUTES = """
    abbr align alt aria-describedby aria-hidden aria-label aria-labelledby border cellpadding cellspacing
    clear color cols colspan datetime dir frame headers height hreflang hspace label lang name rel role rows
    rowspan rules open scope size span start summary tabindex target title type valign value vspace width
"""
MACRO_DATA = "classes include-parent page pull-request-id pull-request-state query-props type"
HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
# Marks a heading that is written in Markdown, not in HTML.
FROM_MARKDOWN = "data-sourcepos"
# Marks a `tbody` that the cleaner has not added by itself.
WRITTEN = "data-written"
FURTHER_ATTRIBUTES = {
    "a": {"href"},
    "img": {"src", "style"},
    "figure": {"class", "style"},
    "macro": {"class", *(f"data-{name}" for name in MACRO_DATA.split())},
    "mention": {"data-id", "data-type"},
    "tbody": {WRITTEN},
    **{name: {"style"} for name in ("table", "tr", "td", "th")},
    **{name: {FROM_MARKDOWN} for name in HEADINGS},
}
# The time that cleaning takes grows with the square of the depth.
MAX_DEPTH = 2000
MAX_REMEMBERED_LENGTH = 4 * 1024
MAX_TAGS = 200_000
# Any tag but those of prose and lists, or a carriage return, which the cleaner replaces.
BEYOND_PROSE = re.compile(r"\r|<(?!/?(?:p|br|em|strong|del|code|ul|ol|li|blockquote)\b)")
# One of these that is left open is repeated in every block after it. The limit counts characters.
INLINE = frozenset(
    ["a", "b", "big", "code", "em", "font", "i", "nobr", "s", "small", "strike", "strong", "tt", "u"]
)
MAX_REPEATED = 4_000_000
TAG = re.compile(r"""<(/?)([a-z][a-z0-9]*)((?:[^<>"']++|"[^"]*+"|'[^']*+')*+)""")


def parse(text: str) -> str:
    """Short texts are remembered across resets."""
    return _parse_remembering(text) if len(text) <= MAX_REMEMBERED_LENGTH else _parse(text)


def _parse(text: str) -> str:
    from mockop.domain.markup.cmark import to_html

    if _table_cells(text) > MAX_TAGS or _is_too_costly(markup := to_html(text)):
        return f"<pre>{escape(text)}</pre>"
    return _clean(markup) if "<" in text or BEYOND_PROSE.search(markup) else _tidy(markup)


_parse_remembering = lru_cache(maxsize=512)(_parse)


def _tidy(markup: str) -> str:
    """Prose that holds no written HTML has nothing to clean, and the cleaner is slow."""
    return re.sub(r' data-sourcepos="[^"]*"| /(?=>)', "", markup).strip()


def _clean(markup: str) -> str:
    return _cleaner()(re.sub(r"(?i)<tbody\b", f"<tbody {WRITTEN}", markup)).strip()


@cache
def _cleaner() -> Callable[[str], str]:
    import nh3

    return nh3.Cleaner(
        tags=set(TAGS.split()),
        attributes={"*": set(PLAIN_ATTRIBUTES.split()), **FURTHER_ATTRIBUTES},
        url_schemes={"http", "https", "mailto"},
        link_rel=None,
    ).clean


def _table_cells(text: str) -> int:
    """At most so many. A short row is filled up, so a small text can make a vast table."""
    cells = columns = 0
    for line in re.split(r"\r\n?|\n", text) if "|" in text else ():
        if not line.strip(" \t"):
            columns = 0
        elif "-" in line and not line.strip("|:-> \t\v\f"):
            columns = max(columns, line.count("|") + 1)
        cells += columns
    return cells


def _is_too_costly(markup: str) -> bool:
    tags = markup.count("<")
    if tags > MAX_TAGS:
        return True
    if tags <= MAX_DEPTH and tags * len(markup) <= MAX_REPEATED:
        return False
    # For each name, the lengths of its start tags that are still open.
    unclosed: defaultdict[str, list[int]] = defaultdict(list)
    depth = inline = repeated = 0
    for is_end, name, rest in TAG.findall(markup.lower()):
        if name not in INLINE:
            repeated += inline
        if name not in VOID and not is_end:
            unclosed[name].append(len(f"<{name}{rest}>"))
            depth += 1
            inline += unclosed[name][-1] * (name in INLINE)
        elif is_end and unclosed[name]:
            depth -= 1
            inline -= unclosed[name].pop() * (name in INLINE)
        if depth > MAX_DEPTH or repeated > MAX_REPEATED:
            return True
    return False
