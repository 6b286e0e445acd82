"""The fixed statuses of projects."""

from urllib.parse import quote

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href, link
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.errors import found
from mockop.domain.projects.attributes import STATUS_NAMES

routes = Routes()


@routes.get("/project_statuses/{code}")
def read_project_status(call: Call, code: str) -> Json:
    found(STATUS_NAMES.get(code), f"project status {code}")
    return represent_status(call, code)


def represent_status(call: Call, code: str) -> Json:
    own = status_link(call, code)
    return {"_type": "ProjectStatus", "id": code, "name": own["title"], "_links": {"self": own}}


def status_link(call: Call, code: str | None) -> Json:
    """A form repeats an unknown code, without a title."""
    if code is None:
        return link(None)
    title = {"title": call.translate(STATUS_NAMES[code])} if code in STATUS_NAMES else {}
    return link(href(f"/project_statuses/{quote(code)}"), **title)
