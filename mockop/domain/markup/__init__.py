"""Markdown and plain text, rendered as OpenProject renders them."""

import html

from mockop.domain.actor import Actor
from mockop.model.record import Record


def render_markdown(actor: Actor, text: str, context: Record | None = None) -> str:
    """The context supplies attached images, and the project for links by name."""
    import cmarkgfm

    return str(cmarkgfm.github_flavored_markdown_to_html(text)).strip().replace("<p>", '<p class="op-uc-p">')


def render_plain(actor: Actor, text: str, context: Record | None = None) -> str:
    return f"<p>{html.escape(text, quote=False)}</p>" if text.strip() else ""
