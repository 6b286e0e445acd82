from mockop.api.kit.call import Call
from mockop.api.kit.reply import Json, Reply, created, no_content
from mockop.api.kit.routes import Routes
from mockop.api.resources.projects.bodies import read_project_changes
from mockop.api.resources.projects.lists import project_page
from mockop.domain.projects import access, archiving, writing

routes = Routes()


@routes.get("/projects")
def list_projects(call: Call) -> Json:
    return project_page(call, access.all_visible(call.actor))


@routes.get("/projects/{project}")
def read_project(call: Call, key: str) -> Json:
    return call.represent_alone(access.find_visible(call.actor, key))


@routes.post("/projects")
def create_project(call: Call) -> Reply:
    return created(call.represent_alone(writing.create(call.actor, read_project_changes(call))))


@routes.patch("/projects/{project}")
def update_project(call: Call, key: str) -> Json:
    project = access.find_visible(call.actor, key)
    return call.represent_alone(writing.update(call.actor, project, read_project_changes(call)))


@routes.delete("/projects/{project}")
def delete_project(call: Call, key: str) -> Reply:
    archiving.delete(call.actor, access.find_visible(call.actor, key))
    return no_content()
