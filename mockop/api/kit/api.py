"""The routes of all resources, put together."""

from collections.abc import Sequence

from mockop.api.kit.router import Router
from mockop.api.kit.routes import Routes


class Api:
    """Where two modules declare the same thing, the later one wins."""

    def __init__(self, modules: Sequence[Routes]) -> None:
        fallbacks = [route for module in modules for route in module.fallbacks]
        self.router = Router(fallbacks + [route for module in modules for route in module.routes])
        self.representers = {kind: each for module in modules for kind, each in module.representers.items()}
        self.embedders = {kind: each for module in modules for kind, each in module.embedders.items()}
        self.write_listeners = [listener for module in modules for listener in module.write_listeners]
        self.chores = [chore for module in modules for chore in module.chores]
