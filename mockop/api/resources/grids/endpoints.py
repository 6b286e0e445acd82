from mockop.api.kit import forms
from mockop.api.kit.call import Call
from mockop.api.kit.collections import FIXED_PAGE, paged_collection, requested_page
from mockop.api.kit.hal import href, link
from mockop.api.kit.listing import Listing
from mockop.api.kit.parsing import as_href, as_object, links_in, read_changes
from mockop.api.kit.reply import Json, Reply, created
from mockop.api.kit.routes import Routes
from mockop.api.resources.grids.representation import show_layout
from mockop.api.resources.grids.widgets import read_widgets, represent_kind
from mockop.domain.attributes import CREATED_AT, ID, UPDATED_AT
from mockop.domain.errors import forbidden
from mockop.domain.grids import access, pages, search, writing
from mockop.domain.grids.writing import COLUMNS, NAME, OPTIONS, ROWS, SCOPE, WIDGETS, Layout
from mockop.domain.violations import Draft

routes = Routes()

GRIDS = href("/grids")


@routes.get("/grids")
def list_grids(call: Call) -> Json:
    listing = Listing(call, search.filters(call.world))
    grids = listing.matching(grid for grid in call.world.grids if access.is_visible(call.actor, grid))
    json = paged_collection(GRIDS, grids, requested_page(call, FIXED_PAGE.size), call.represent)
    scopes = [condition.values[0] for condition in listing.conditions if condition.name == "scope"]
    if any(access.usual_scope(call.world, scope) in access.open_scopes(call.actor) for scope in scopes):
        json["_links"]["create"] = link(f"{GRIDS}/form", method="post")
        json["_links"]["createImmediately"] = link(GRIDS, method="post")
    return json


@routes.get("/grids/{id}")
def read_grid(call: Call, id: int) -> Json:
    return call.represent_alone(access.find_visible(call.actor, id))


@routes.post("/grids")
def create_grid(call: Call) -> Reply:
    return created(call.represent_alone(writing.save(call.actor, _draft_new(call).valid())))


@routes.patch("/grids/{id}")
def update_grid(call: Call, id: int) -> Json:
    return call.represent_alone(writing.save(call.actor, _draft_change(call, id).valid()))


@routes.delete("/grids/{id}")
def delete_grid(call: Call, id: int) -> Reply:
    access.find_visible(call.actor, id)
    raise forbidden("only the grid of a board can be deleted")


@routes.post("/grids/form")
def create_form(call: Call) -> Json:
    return _form(call, GRIDS, "post", _draft_new(call))


@routes.post("/grids/{id}/form")
def update_form(call: Call, id: int) -> Json:
    return _form(call, f"{GRIDS}/{id}", "patch", _draft_change(call, id))


@routes.get("/grids/schema")
def read_schema(call: Call) -> Json:
    return _schema(call, self_href=f"{GRIDS}/schema")


def _draft_new(call: Call) -> Draft[Layout]:
    return _draft(call, writing.default_layout(call.actor, _sent_scope(call)))


def _draft_change(call: Call, id: int) -> Draft[Layout]:
    return _draft(call, writing.layout_of(call.actor, access.find_changeable(call.actor, id)))


def _draft(call: Call, before: Layout) -> Draft[Layout]:
    changes = read_changes(call.body, [NAME, ROWS, COLUMNS])
    if "options" in call.body:
        changes[OPTIONS] = as_object(call.body["options"])
    if "widgets" in call.body:
        changes[WIDGETS] = read_widgets(call.body["widgets"])
    if scope := _sent_scope(call):
        changes[SCOPE] = scope
    return writing.draft(call.actor, before, changes)


def _sent_scope(call: Call) -> str | None:
    sent = as_href(links_in(call.body).get("scope"))
    return sent and access.usual_scope(call.world, sent)


def _form(call: Call, target: str, method: str, draft: Draft[Layout]) -> Json:
    grid = draft.record.grid
    payload = show_layout(call, draft.record, {"attachments": []})
    schema = _schema(call)
    offered = [represent_kind(call, name, {}) for name in pages.allowed_widgets(call.actor, grid)]
    schema["widgets"]["_embedded"] = {"allowedValues": offered}
    if grid.id:
        payload["id"] = grid.id
        schema["scope"]["writable"] = False
    else:
        schema["scope"]["_links"]["allowedValues"] = [link(scope) for scope in access.open_scopes(call.actor)]
    return forms.form(call, target, method, payload=payload, schema=schema, violations=draft.violations)


def _schema(call: Call, self_href: str | None = None) -> Json:
    attributes = [ID, CREATED_AT, UPDATED_AT, ROWS, COLUMNS, NAME, OPTIONS, SCOPE, WIDGETS]
    schema = forms.schema(call, attributes, self_href=self_href)
    del schema["_dependencies"]
    return schema
