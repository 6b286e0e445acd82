"""What the pages share: reading a form, knowing the user, and writing HTML."""

from functools import cache
from html import escape
from pathlib import Path
from urllib.parse import parse_qsl, quote

from mockop.api.kit.call import Call
from mockop.api.kit.credentials import session_cookie
from mockop.api.kit.hal import with_query
from mockop.api.kit.language import choose_language
from mockop.api.kit.reply import HTML, Reply, redirect, text_reply, with_headers
from mockop.api.kit.request import FORM, Request
from mockop.domain.actor import Actor
from mockop.domain.sign_in import sessions

MAX_FORM_SIZE = 256 * 1024
URL_PUNCTUATION = "/?#[]@!$&'()*+,;=:%"
HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'",
}


class Html(str):
    """Markup. Any other string is text, and is escaped where it goes into a tag."""


def tag(name: str, /, *children: str, **attributes: str) -> Html:
    written = "".join(f' {key.rstrip("_")}="{escape(value)}"' for key, value in attributes.items())
    if name in ("input", "meta"):
        return Html(f"<{name}{written}>")
    content = "".join(child if isinstance(child, Html) else escape(child) for child in children)
    return Html(f"<{name}{written}>{content}</{name}>")


def hidden(**fields: str) -> list[Html]:
    return [tag("input", type="hidden", name=name, value=value) for name, value in fields.items() if value]


def page(call: Call, title: str, *content: str, status: int = 200) -> Reply:
    site = call.world.settings.instance_name
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", f"{title} | {site}"),
        tag("style", _style()),
    )
    main = tag("main", tag("p", site, class_="site"), tag("h1", title), *content)
    footer = tag("footer", call.translate("This is mockop, a fake of OpenProject for development."))
    document = tag("html", head, tag("body", main, footer), lang=call.language)
    return with_headers(text_reply(f"<!doctype html>{document}", status, HTML), HEADERS)


@cache
def _style() -> Html:
    return Html(Path(__file__).with_name("style.css").read_text(encoding="utf-8"))


def fields_of(request: Request) -> dict[str, str]:
    """Those of the query and of a form. Of several with one name, the last counts."""
    fields = dict(list(request.query.items()))
    if request.media_type == FORM:
        fields.update(
            parse_qsl(request.body[:MAX_FORM_SIZE].decode(errors="replace"), keep_blank_values=True)
        )
    for part in request.parts:
        fields[part.name or ""] = part.content[:MAX_FORM_SIZE].decode(errors="replace")
    return fields


def resume_session(call: Call) -> bool:
    """Go on as the user whose cookie the request has, if there is one."""
    if user := sessions.user_of(call.world, session_cookie(call.request)):
        call.actor = Actor(call.world, user)
    call.language = choose_language(call.actor.user, call.request)
    return user is not None


def go_to(location: str) -> Reply:
    return redirect(302, quote(location, safe=URL_PUNCTUATION), content_type=HTML)


def login_url(call: Call, back_path: str) -> str:
    origin = call.request.origin
    return with_query(f"{origin}/login", {"back_url": origin + back_path})
