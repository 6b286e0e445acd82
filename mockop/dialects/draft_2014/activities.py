import re

from mockop.api.kit.call import Call
from mockop.api.kit.differences import Differences
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.reply import Json, Reply, created
from mockop.api.resources.activities.bodies import formattable_comment
from mockop.dialects import shared
from mockop.dialects.draft_2014.shapes import link_to_person
from mockop.dialects.draft_2014.textile import formattable
from mockop.domain.activities import access, comments
from mockop.domain.activities.details import Narrator, Phrase
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.activities import Activity

differences = Differences()

differences.reword("PATCH /activities/{id}", MissingPermission=shared.MAY_NOT_EDIT_COMMENT)
differences.reword(
    "POST /work_packages/{id}/activities", MissingPermission="You are not allowed to create a comment here."
)


@differences.get("/activities/{id}")
def read_activity(call: Call, id: int) -> Json:
    return show_activity(call, access.find_visible(call.actor, id))


@differences.patch("/activities/{id}")
def edit_comment(call: Call, id: int) -> Json:
    activity = access.find_visible(call.actor, id)
    return show_activity(call, shared.edit_comment(call, activity, show_activity(call, activity)))


@differences.post("/work_packages/{id}/activities")
def add_comment(call: Call, id: int) -> Reply:
    work_package = work_packages.find_visible(call.actor, id)
    call.actor.require(work_package.project, "add_work_package_comments")
    activity = comments.add(call.actor, work_package, formattable_comment(call.body))
    return created(show_activity(call, activity))


def show_activity(call: Call, activity: Activity) -> Json:
    work_package = call.world.work_packages[activity.work_package]
    own = href_of(activity)
    links = {
        "self": link(own, title=str(activity.id)),
        "workPackage": link_to(work_package),
        "user": link_to_person(call.world.users[activity.author]),
    }
    if access.may_edit(call.actor, activity):
        links["update"] = link(own, method="patch", title=str(activity.id))
    details = Narrator(call.actor, activity, call.language, call.request.origin).details()
    return {
        "_type": "Activity::Comment" if activity.text else "Activity",
        "_links": links,
        "id": activity.id,
        "comment": formattable(call, activity.text, work_package),
        "details": [_show_detail(detail) for detail in details],
        "version": activity.version,
        "createdAt": shared.in_seconds(activity.created_at),
    }


def _show_detail(detail: Phrase) -> Json:
    """Each value is its own title too. It is escaped already, quotes included."""
    html = re.sub(r"<i>([^<]*)</i>", r'<i title="\1">\1</i>', detail.html)
    return {"format": "textile", "raw": detail.raw, "html": html}
