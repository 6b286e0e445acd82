from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import href_of
from mockop.api.kit.parsing import read_changes
from mockop.api.kit.reply import Json, Reply, json_reply, no_content
from mockop.api.kit.routes import Routes
from mockop.domain.errors import invalid_body
from mockop.domain.work_packages import watchers
from mockop.domain.work_packages.access import find_visible

routes = Routes()


@routes.get("/work_packages/{id}/watchers")
def list_watchers(call: Call, id: int) -> Json:
    work_package = find_visible(call.actor, id)
    users = watchers.watching(call.actor, work_package)
    return collection(f"{href_of(work_package)}/watchers", call.represent_all(users))


@routes.post("/work_packages/{id}/watchers")
def add_watcher(call: Call, id: int) -> Reply:
    work_package = find_visible(call.actor, id)
    if call.json is None:
        raise invalid_body("There was no request body.")
    user_id = read_changes(call.body, [watchers.USER]).get(watchers.USER)
    user = watchers.add(call.actor, work_package, user_id)
    return json_reply(call.represent(user), 200 if user.id in work_package.watchers else 201)


@routes.delete("/work_packages/{id}/watchers/{user_id}")
def remove_watcher(call: Call, id: int, user_id: int) -> Reply:
    watchers.remove(call.actor, find_visible(call.actor, id), user_id)
    return no_content()
