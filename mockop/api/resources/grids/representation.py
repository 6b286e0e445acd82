"""How a grid looks."""

from mockop.api.kit.call import Call
from mockop.api.kit.forms import update_links
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show
from mockop.api.resources.attachments.representation import attachment_collection, attachment_links
from mockop.api.resources.grids.widgets import represent_widget
from mockop.domain.attributes import CREATED_AT, ID, UPDATED_AT
from mockop.domain.grids import access, writing
from mockop.domain.grids.writing import COLUMNS, NAME, OPTIONS, ROWS, Layout
from mockop.model.records.grids import Grid

routes = Routes()


def show_layout(call: Call, layout: Layout, links: Json) -> Json:
    grid = layout.grid
    if scope := access.scope_of(call.world, grid):
        links = links | {"scope": link(scope, type="text/html")}
    attributes = [ROWS, COLUMNS, OPTIONS] if grid.name is None else [NAME, ROWS, COLUMNS, OPTIONS]
    widgets = [represent_widget(call, widget) for widget in layout.widgets]
    return {"widgets": widgets, **show(call, grid, attributes, links)}


@routes.represents(Grid)
def represent_grid(call: Call, grid: Grid) -> Json:
    own = href_of(grid)
    links = {"self": link_to(grid), **attachment_links(call, grid)}
    if access.may_change(call.actor, grid):
        links |= update_links(own)
    layout = show_layout(call, writing.layout_of(call.actor, grid), links)
    return {"_type": "Grid", **show(call, grid, [ID, CREATED_AT, UPDATED_AT]), **layout}


@routes.embeds(Grid)
def embed_in_grid(call: Call, grid: Grid) -> Json:
    return {"attachments": attachment_collection(call, grid)}
