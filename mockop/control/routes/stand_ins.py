"""What stands in for Gravatar and the storages. Each page shows only what its address says.

They are among the control routes because they play other servers: no fault strikes them, and no log has them.
"""

import html
from urllib.parse import quote

from mockop.api.kit.reply import Reply, text_reply, with_headers
from mockop.control.kit.pages import SVG, notice_reply, page_reply
from mockop.control.kit.routes import Body, ControlCall, ControlRoutes

routes = ControlRoutes()

COLOURS = ("#0f766e", "#b45309", "#4f46e5", "#be185d", "#0369a1", "#4d7c0f", "#7e22ce", "#b91c1c")
AVATAR = """<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 128 128">
<rect width="128" height="128" fill="{colour}"/>
<text x="64" y="82" fill="#fff" font-family="Helvetica, Arial, sans-serif" font-size="52" font-weight="bold"
 text-anchor="middle">{initials}</text>
</svg>
"""


class Face(Body, forbid_unknown_fields=False):
    """Clients add parameters of their own, such as Gravatar's `size`."""

    initials: str = ""


class Place(Body, forbid_unknown_fields=False):
    storage: str = "A storage"
    file: str = ""
    openfile: bool = True


@routes.add("GET", "/stand-ins/avatars/{id}", query=Face, is_open=True)
def show_avatar(call: ControlCall, id: int) -> Reply:
    """An avatar: two letters, on a colour that the user's id picks."""
    initials = "".join(filter(str.isprintable, call.query(Face).initials[:2]))
    image = AVATAR.format(colour=COLOURS[id % len(COLOURS)], initials=html.escape(initials))
    return page_reply(image.encode(), SVG)


@routes.add("GET", "/stand-ins/storage", query=Place, is_open=True)
def show_storage(call: ControlCall) -> Reply:
    """The page that opens in place of a storage, a file on it or the file's folder."""
    place = call.query(Place)
    if not place.file:
        return notice_reply(place.storage, "This page stands in for the storage, which would list its files.")
    shown = "this file" if place.openfile else "the folder that holds this file"
    return notice_reply(place.file, f"This page stands in for {place.storage}, which would show {shown}.")


@routes.add("GET", "/stand-ins/download", query=Place, is_open=True)
def download_file(call: ControlCall) -> Reply:
    """One line of text under the name of a linked file."""
    place = call.query(Place)
    text = f"This text stands in for {place.file} on {place.storage}.\n"
    disposition = f"attachment; filename*=UTF-8''{quote(place.file or 'file', safe='')}"
    reply = text_reply(text, content_type="text/plain; charset=utf-8")
    return with_headers(reply, {"Content-Disposition": disposition})


@routes.add("GET", "/stand-ins/authorize", is_open=True)
def show_authorization(call: ControlCall) -> Reply:
    """The page that opens in place of a storage's sign-in."""
    text = "This page stands in for the storage's sign-in. To connect a user, list them under its "
    return notice_reply("Connect to the storage", text + "“connected” in the scenario.")
