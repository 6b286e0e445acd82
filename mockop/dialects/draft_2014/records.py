"""The operations on one user, project, attachment or query."""

from mockop.api.kit.call import Call
from mockop.api.kit.differences import Differences
from mockop.api.kit.reply import Json
from mockop.dialects.draft_2014.shapes import show_attachment, show_project, show_query, show_user
from mockop.domain.attachments import access as attachments
from mockop.domain.people.access import find_user
from mockop.domain.projects import access as projects
from mockop.domain.queries import access as queries
from mockop.domain.queries.writing import set_star

differences = Differences()


@differences.get("/users/{id}")
def read_user(call: Call, id: int) -> Json:
    return show_user(call, find_user(call.actor, str(id)))


@differences.get("/projects/{project}")
def read_project(call: Call, key: str) -> Json:
    return show_project(call, projects.find_visible(call.actor, key))


@differences.get("/attachments/{id}")
def read_attachment(call: Call, id: int) -> Json:
    return show_attachment(call, attachments.find_visible(call.actor, id))


@differences.get("/queries/{id}")
def read_query(call: Call, id: int) -> Json:
    return show_query(call, queries.find_visible(call.actor, id))


# These two have no body, and so need no Content-Type.
@differences.patch("/queries/{id}/star", accepts=())
def star_query(call: Call, id: int) -> Json:
    return show_query(call, set_star(call.actor, queries.find_visible(call.actor, id), starred=True))


@differences.patch("/queries/{id}/unstar", accepts=())
def unstar_query(call: Call, id: int) -> Json:
    return show_query(call, set_star(call.actor, queries.find_visible(call.actor, id), starred=False))
