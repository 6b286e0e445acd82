"""What the control API serves to browsers: the files of the dashboard, and small pages in its style."""

import html
from functools import cache
from pathlib import Path

from mockop.api.kit.reply import HTML, Reply
from mockop.control.errors import UnknownError
from mockop.control.kit.routes import CONTROL_ROOT

FOLDER = Path(__file__).parents[1] / "dashboard"
SVG = "image/svg+xml"
TYPES = {
    ".html": HTML,
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".svg": SVG,
}
# Nothing comes from elsewhere, nothing is inline, and no script can turn a string into markup.
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
)

NOTICE = """<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="{files}/logo.svg">
<link rel="stylesheet" href="{files}/theme.css">
<main class="notice"><img src="{files}/logo.svg" alt="mockop"><h1>{title}</h1><p>{text}</p></main>
"""


def page_reply(body: bytes, content_type: str) -> Reply:
    return Reply(200, body, {"Content-Type": content_type, "Content-Security-Policy": POLICY})


def file_reply(name: str) -> Reply:
    path = _files().get(name)
    if path is None:
        raise UnknownError(f"the dashboard has no file {name!r}")
    return page_reply(path.read_bytes(), TYPES[path.suffix])


def notice_reply(title: str, text: str) -> Reply:
    page = NOTICE.format(title=html.escape(title), text=html.escape(text), files=f"{CONTROL_ROOT}/dashboard")
    return page_reply(page.encode(), HTML)


@cache
def _files() -> dict[str, Path]:
    """A request picks from these by name, so it can reach no other file."""
    return {path.relative_to(FOLDER).as_posix(): path for path in FOLDER.rglob("*") if path.suffix in TYPES}
