from mockop.api.kit.call import Call
from mockop.api.kit.reply import Json, Reply, created, no_content
from mockop.api.kit.routes import Routes
from mockop.api.resources.work_package_lists.baselines import represent_as_requested
from mockop.api.resources.work_packages.bodies import read_creation, read_update
from mockop.domain.work_packages import writing
from mockop.domain.work_packages.access import find_visible, get_visible
from mockop.domain.work_packages.attributes import PARENT

routes = Routes()


@routes.get("/work_packages/{id}")
def read_work_package(call: Call, id: int) -> Json:
    return represent_as_requested(call, find_visible(call.actor, id))


@routes.post("/work_packages")
@routes.post("/projects/{project}/work_packages")
def create_work_package(call: Call, project_key: str | None = None) -> Reply:
    changes = read_creation(call, project_key)
    parent = get_visible(call.actor, changes.get(PARENT))
    json = call.represent_alone(writing.create(call.actor, changes))
    # OpenProject embeds the parent as it was before, so the `lockVersion` there may be stale.
    json["_embedded"] |= call.embed(parent=parent)
    return created(json)


@routes.patch("/work_packages/{id}")
def update_work_package(call: Call, id: int) -> Json:
    current = find_visible(call.actor, id)
    return call.represent_alone(writing.update(call.actor, current, read_update(call, current)))


@routes.delete("/work_packages/{id}")
def delete_work_package(call: Call, id: int) -> Reply:
    writing.delete(call.actor, find_visible(call.actor, id))
    return no_content()
