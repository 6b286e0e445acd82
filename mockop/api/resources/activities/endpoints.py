from mockop.api.kit.bodies import require_json_if_typed
from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import href_of
from mockop.api.kit.parsing import as_boolean
from mockop.api.kit.reply import Json, Reply, created
from mockop.api.kit.routes import Routes
from mockop.api.resources.activities.bodies import formattable_comment, plain_comment
from mockop.domain.activities import access, comments
from mockop.domain.work_packages import access as work_packages

routes = Routes()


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
