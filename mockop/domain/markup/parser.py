"""From Markdown to HTML that is safe to show. The libraries are imported when the first text comes."""

import re
from collections import Counter
from collections.abc import Callable
from functools import cache

from mockop.domain.markup.elements import VOID, escape

TAGS = """
    a abbr b blockquote br caption cite code dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5
    h6 hr i img ins kbd li macro mark mention ol p pre q s samp small span strike strong sub summary sup table
    tbody td tfoot th thead time tr tt ul var
"""
PLAIN_ATTRIBUTES = """
    abbr align alt border cellpadding cellspacing colspan datetime dir headers height lang name open rowspan
    scope start summary title type valign value width
"""
FURTHER_ATTRIBUTES = {
    "a": {"href"},
    "img": {"src", "style"},
    "figure": {"class", "style"},
    "macro": {"class"},
    "mention": {"data-id", "data-type"},
    **{name: {"style"} for name in ("table", "tr", "td", "th")},
}
# The time that cleaning takes grows with the square of the depth.
MAX_DEPTH = 2000


def parse(text: str) -> str:
    import cmarkgfm
    from cmarkgfm.cmark import Options

    options = Options.CMARK_OPT_UNSAFE | Options.CMARK_OPT_HARDBREAKS | Options.CMARK_OPT_GITHUB_PRE_LANG
    extensions = ["table", "strikethrough", "tagfilter"]
    markup = cmarkgfm.markdown_to_html_with_extensions(text.replace("\0", "\ufffd"), options, extensions)
    return f"<pre>{escape(text)}</pre>" if _is_too_deep(markup) else _cleaner()(markup).strip()


@cache
def _cleaner() -> Callable[[str], str]:
    import nh3

    return nh3.Cleaner(
        tags=set(TAGS.split()),
        attributes={"*": set(PLAIN_ATTRIBUTES.split()), **FURTHER_ATTRIBUTES},
        url_schemes={"http", "https", "mailto"},
        link_rel=None,
    ).clean


def _is_too_deep(markup: str) -> bool:
    if markup.count("<") <= MAX_DEPTH:
        return False
    unclosed: Counter[str] = Counter()
    depth = 0
    for is_end, name in re.findall(r"<(/?)([a-z][a-z0-9]*)", markup.lower()):
        if name not in VOID and (unclosed[name] or not is_end):
            step = -1 if is_end else 1
            unclosed[name] += step
            depth += step
        if depth > MAX_DEPTH:
            return True
    return False
