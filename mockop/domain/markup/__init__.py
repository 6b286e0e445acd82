"""Markdown and plain text, rendered as OpenProject renders them."""

import re
from collections.abc import Callable

from mockop.domain.markup.elements import escape
from mockop.domain.markup.macros import with_settings
from mockop.domain.markup.markdown import markdown_to_html
from mockop.domain.markup.references import link_text
from mockop.domain.markup.scope import Scope, tables_read

# What is remembered of earlier renderings stays within these bounds.
MAX_REMEMBERED = 2000
MAX_REMEMBERED_LENGTH = 16 * 1024
# A reference of three characters becomes a link of two hundred, and each read renders it anew.
MAX_RENDERED_LENGTH = 1024 * 1024


def render_markdown(scope: Scope, text: str) -> str:
    return _render(markdown_to_html, scope, text)


def render_plain(scope: Scope, text: str) -> str:
    return _render(_plain_to_html, scope, text)


def _render(to_html: Callable[[Scope, str], str], scope: Scope, text: str) -> str:
    if not text.strip():
        return ""
    if len(text) > MAX_RENDERED_LENGTH:
        return f"<pre>{escape(text)}</pre>"
    text = with_settings(scope, text)
    if len(text) > MAX_REMEMBERED_LENGTH:
        return to_html(scope, text)
    memo: dict[object, str] = scope.world.memo("markup", *tables_read(scope.world))
    key = to_html, text, scope.key
    if key not in memo:
        if len(memo) >= MAX_REMEMBERED:
            memo.clear()
        memo[key] = to_html(scope, text)
    return memo[key]


def _plain_to_html(scope: Scope, text: str) -> str:
    paragraphs = re.split(r"\n\n+", re.sub(r"\r\n?", "\n", text).rstrip("\n"))
    linked = (link_text(scope, paragraph, styled=False) for paragraph in paragraphs)
    return "\n\n".join("<p>" + paragraph.replace("\n", "\n<br>") + "</p>" for paragraph in linked)
