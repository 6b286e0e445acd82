from mockop.api.kit.call import Call
from mockop.api.kit.hal import empty_link, href, link_to
from mockop.api.kit.listing import Listing
from mockop.api.kit.parsing import read_changes
from mockop.api.kit.reply import Json, Reply, created
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show_times
from mockop.domain.queries import views
from mockop.domain.queries.search import view_filters
from mockop.model.records.queries import View

routes = Routes()


@routes.get("/views")
def list_views(call: Call) -> Json:
    return Listing(call, view_filters(call.actor)).page(href("/views"), views.all_visible(call.actor))


@routes.get("/views/{id}")
def read_view(call: Call, id: int) -> Json:
    return call.represent_alone(views.find_visible(call.actor, id))


@routes.post("/views/{type}")
def create_view(call: Call, name: str) -> Reply:
    type = views.find_type(name)
    query_id = read_changes(call.body, [views.QUERY]).get(views.QUERY)
    return created(call.represent_alone(views.create(call.actor, type, query_id)))


@routes.represents(View)
def represent_view(call: Call, view: View) -> Json:
    query = call.world.queries[view.query]
    project = call.world.projects.get(query.project)
    return {
        "_type": views.TYPE_NAMES[view.type],
        "id": view.id,
        "name": query.name,
        "public": query.public,
        "starred": query.starred,
        **show_times(view),
        "_links": {
            "self": link_to(view),
            "query": link_to(query),
            "project": link_to(project) if project else empty_link(),
        },
    }


@routes.embeds(View)
def embed_in_view(call: Call, view: View) -> Json:
    query = call.world.queries[view.query]
    project = call.world.projects.get(query.project)
    return call.embed(query=query) | ({"project": call.represent_alone(project)} if project else {})
