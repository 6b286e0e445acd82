"""Previews of Markdown and plain text."""

import re

from mockop.api.kit.call import Call
from mockop.api.kit.reply import Reply, text_reply
from mockop.api.kit.routes import Routes
from mockop.domain import content
from mockop.domain.actor import Actor
from mockop.domain.errors import ApiError, found
from mockop.domain.identifiers import UNKNOWN, parse_id
from mockop.domain.markup import render_markdown, render_plain
from mockop.domain.projects import access as projects
from mockop.domain.work_packages import access as work_packages
from mockop.model.record import Record

routes = Routes()

RENDERERS = {"markdown": render_markdown, "plain": render_plain}
CONTEXT_KINDS = ("work_packages", "projects", "news", "posts", "wiki_pages")


@routes.post("/render/{format}", accepts=("text/plain",))
def render(call: Call, format: str) -> Reply:
    to_html = found(RENDERERS.get(format), f"text format {format}")
    text = call.request.body.decode(errors="replace")
    return text_reply(to_html(call.scope(requested_context(call)), text), 200, "text/html")


def requested_context(call: Call) -> Record | None:
    target = call.param("context")
    if target is None:
        return None
    match = re.fullmatch(r"/api/v([0-9]+)/(.+)/([^/]+)/?", target)
    if match is None:
        raise _refusal("The context provided is not a link to a resource.")
    version, kind, key = match.groups()
    if version != "3" or kind not in CONTEXT_KINDS:
        raise _refusal("The resource given is not supported as context.")
    try:
        return _find_visible(call.actor, kind, key)
    except ApiError as error:
        raise _refusal("Cannot find the resource given as the context.", error.reason) from error


def _find_visible(actor: Actor, kind: str, key: str) -> Record:
    if kind == "projects":
        return projects.find_visible(actor, key)
    id = parse_id(key) or UNKNOWN
    if kind == "work_packages":
        return work_packages.find_visible(actor, id)
    record: Record = content.find_visible(actor, actor.world.tables[kind], id)
    return record


def _refusal(message: str, reason: str | None = None) -> ApiError:
    return ApiError(400, "InvalidRenderContext", message, reason=reason)
