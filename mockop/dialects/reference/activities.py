from mockop.api.kit.call import Call
from mockop.api.kit.differences import Differences
from mockop.api.kit.reply import Json
from mockop.dialects import shared
from mockop.dialects.reference.errors import unparsable_as
from mockop.domain.activities.access import find_visible
from mockop.model.records.activities import Activity

differences = Differences()

EDIT = "PATCH /activities/{id}"

differences.reword(EDIT, MissingPermission=shared.MAY_NOT_EDIT_COMMENT)
differences.revises(EDIT)(unparsable_as(shared.NO_OBJECT))


@differences.patch("/activities/{id}")
def edit_comment(call: Call, id: int) -> Json:
    activity = find_visible(call.actor, id)
    return call.represent_alone(shared.edit_comment(call, activity, call.represent(activity)))


@differences.reshapes(Activity)
def show_details_as_markdown(call: Call, activity: Activity, json: Json) -> None:
    for detail in json["details"]:
        detail |= {"format": "markdown", "html": f"<p>{detail['html']}</p>"}
