from mockop.api.kit.bodies import require_json_if_typed
from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.parsing import as_boolean, as_text
from mockop.api.kit.reply import Json, Reply, created
from mockop.api.kit.routes import Routes
from mockop.api.resources.attachments import attachment_collection, attachment_links
from mockop.api.resources.reactions import reaction_collection, reactions_href
from mockop.domain.activities import access, comments
from mockop.domain.activities.details import Narrator
from mockop.domain.errors import bad_request, server_error
from mockop.domain.iso import format_time
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.activities import Activity

routes = Routes()

RETRACTED = "_The changes were retracted._"


@routes.get("/work_packages/{id}/activities")
def list_activities(call: Call, id: int) -> Json:
    work_package = work_packages.find_visible(call.actor, id)
    activities = access.listed(call.actor, work_package)
    return collection(f"{href_of(work_package)}/activities", call.represent_all(activities))


@routes.post("/work_packages/{id}/activities", accepts=())
def add_comment(call: Call, id: int) -> Reply:
    require_json_if_typed(call.request)
    text = formattable_comment(call.body)
    work_package = work_packages.find_visible(call.actor, id)
    internal = bool(as_boolean(call.body.get("internal")))
    return created(call.represent(comments.add(call.actor, work_package, text, internal=internal)))


@routes.get("/activities/{id}")
def read_activity(call: Call, id: int) -> Json:
    return call.represent_alone(access.find_visible(call.actor, id))


@routes.patch("/activities/{id}", accepts=())
def edit_comment(call: Call, id: int) -> Json:
    require_json_if_typed(call.request)
    text = plain_comment(call.body)
    return call.represent_alone(comments.edit(call.actor, access.find_visible(call.actor, id), text))


def formattable_comment(body: Json) -> str:
    """The text of `{"comment": {"raw": "…"}}`."""
    comment = _comment(body)
    if not isinstance(comment, dict):
        raise bad_request("comment is invalid")
    return as_text(comment.get("raw")) or ""


def plain_comment(body: Json) -> str:
    """The text of `{"comment": "…"}`."""
    comment = _comment(body)
    if isinstance(comment, dict | list):
        raise bad_request("comment is invalid")
    if not isinstance(comment, str) or "details" in body:
        raise server_error("An internal error has occurred.")
    return comment


def _comment(body: Json) -> object:
    if "comment" not in body:
        raise bad_request("comment is missing")
    return body["comment"]


@routes.represents(Activity)
def represent_activity(call: Call, activity: Activity) -> Json:
    details = Narrator(call.actor, activity, call.language, call.request.origin).details()
    text = activity.text or ("" if details else call.translate(RETRACTED))
    return {
        "_type": "Activity::Comment" if text else "Activity",
        "id": activity.id,
        "comment": call.markdown(text, activity),
        "details": [{"format": "custom", "raw": detail.raw, "html": detail.html} for detail in details],
        "version": activity.version,
        "internal": activity.internal,
        "createdAt": format_time(activity.created_at),
        "updatedAt": format_time(activity.updated_at),
        "_links": _links(call, activity),
    }


def _links(call: Call, activity: Activity) -> Json:
    links = {
        **attachment_links(call, activity),
        "self": link_to(activity),
        "workPackage": link_to(call.world.work_packages[activity.work_package]),
        "user": link(href_of(call.world.users[activity.author])),
        "emojiReactions": link(reactions_href(activity)),
    }
    if access.may_edit(call.actor, activity):
        links["update"] = link(href_of(activity), method="patch")
    return links


@routes.embeds(Activity)
def embed_in_activity(call: Call, activity: Activity) -> Json:
    return {
        "attachments": attachment_collection(call, activity),
        "workPackage": call.represent(call.world.work_packages[activity.work_package]),
        "emojiReactions": reaction_collection(call, activity),
    }
