"""How an activity looks."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show_times
from mockop.api.resources.activities.reactions import reaction_collection, reactions_href
from mockop.api.resources.attachments.representation import attachment_collection, attachment_links
from mockop.domain.activities import access
from mockop.domain.activities.details import Narrator
from mockop.model.records.activities import Activity

routes = Routes()

RETRACTED = "_The changes were retracted._"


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
        **show_times(activity),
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
