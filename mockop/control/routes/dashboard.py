"""The dashboard's files are open to all: they hold no data, and the page asks for the token itself."""

from mockop.api.kit.reply import Reply
from mockop.control.kit.pages import file_reply
from mockop.control.kit.routes import ControlCall, ControlRoutes

routes = ControlRoutes()


@routes.add("GET", "/", is_open=True)
def show_dashboard(call: ControlCall) -> Reply:
    """The dashboard."""
    return file_reply("index.html")


@routes.add("GET", "/dashboard/{name}", is_open=True)
def read_dashboard_file(call: ControlCall, name: str) -> Reply:
    """A script, style sheet or image of the dashboard."""
    return file_reply(name)


@routes.add("GET", "/dashboard/panels/{name}", is_open=True)
def read_dashboard_panel(call: ControlCall, name: str) -> Reply:
    """The script of one of the dashboard's panels."""
    return file_reply(f"panels/{name}")
