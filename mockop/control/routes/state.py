from typing import Any

from mockop import scenario
from mockop.api.kit.reply import Reply, text_reply
from mockop.control.errors import MalformedError
from mockop.control.kit.routes import ControlCall, ControlRoutes, control_reply
from mockop.model.settings import Settings
from mockop.model.world import World

routes = ControlRoutes()

YAML = "application/yaml; charset=utf-8"


@routes.add("GET", "/health", is_open=True)
def check_health(call: ControlCall) -> dict[str, str]:
    """Answers once the server is ready."""
    return {"status": "ok"}


@routes.add("POST", "/reset")
def reset(call: ControlCall) -> dict[str, str]:
    """Undoes every change since the scenario was loaded, and empties the log. Snapshots stay."""
    call.sandbox.reset()
    return {"status": "ok"}


@routes.add("PUT", "/scenario", body=Reply)
def load_scenario(call: ControlCall) -> dict[str, str]:
    """Loads the body, JSON or YAML, as the scenario. It can name bundled files, and no others."""
    if not call.request.body.strip():
        raise MalformedError("the body must be a scenario, as JSON or YAML")
    call.sandbox.load(scenario.load_text(call.request.body, name="scenario"))
    return {"status": "ok"}


@routes.add("GET", "/state")
def show_state(call: ControlCall) -> Reply:
    """The current state as a scenario that loads back whole: YAML, or JSON if Accept asks for it."""
    return state_reply(call, call.world)


def state_reply(call: ControlCall, world: World) -> Reply:
    state = scenario.dump(world)
    if "json" in call.request.headers.get("Accept", ""):
        return control_reply(state)
    return text_reply(scenario.to_yaml(state), content_type=YAML)


@routes.add("GET", "/settings")
def show_settings(call: ControlCall) -> dict[str, Any]:
    """All settings."""
    return scenario.dump_settings(call.world)


@routes.add("PATCH", "/settings", body=Settings)
def change_settings(call: ControlCall) -> dict[str, Any]:
    """Changes the named settings until the next reset."""
    call.sandbox.configure(call.fields())
    return show_settings(call)
