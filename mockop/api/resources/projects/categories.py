from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import href, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.errors import found
from mockop.domain.projects import access as projects
from mockop.domain.search.collation import alphabetical
from mockop.model.records.projects import Category

routes = Routes()


@routes.get("/projects/{project}/categories")
def list_categories(call: Call, key: str) -> Json:
    project = projects.find_visible(call.actor, key)
    categories = call.world.categories.where("project", project.id)
    categories.sort(key=lambda category: alphabetical(category.name))
    return collection(href(f"/projects/{project.identifier}/categories"), call.represent_all(categories))


@routes.get("/categories/{id}")
def read_category(call: Call, id: int) -> Json:
    category = found(call.world.categories.get(id), f"category {id}")
    call.actor.require_to_see(category.project, "view_project")
    return call.represent(category)


@routes.represents(Category)
def represent_category(call: Call, category: Category) -> Json:
    links = {"self": link_to(category), "project": link_to(call.world.projects[category.project])}
    if assignee := call.world.principal(category.default_assignee):
        links["defaultAssignee"] = link_to(assignee)
    return {"_type": "Category", "id": category.id, "name": category.name, "_links": links}
