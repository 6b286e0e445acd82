"""The routes of all resources, put together."""

from collections.abc import Sequence

from mockop.api.kit.differences import Differences, Reshaper
from mockop.api.kit.router import Router
from mockop.api.kit.routes import Route, Routes
from mockop.model.record import Record


class Api:
    """Where two modules declare the same thing, the later one wins."""

    def __init__(self, resources: Sequence[Routes], dialect: Sequence[Differences] = ()) -> None:
        modules = [*resources, *dialect]
        fallbacks = [route for module in modules for route in module.fallbacks]
        routes = [route for module in modules for route in module.routes]
        self.router = Router(fallbacks + _amended(routes, dialect))
        self.representers = {kind: each for module in modules for kind, each in module.representers.items()}
        self.embedders = {kind: each for module in modules for kind, each in module.embedders.items()}
        self.write_listeners = [listener for module in modules for listener in module.write_listeners]
        self.chores = [chore for module in modules for chore in module.chores]
        self.revisers = [reviser for module in dialect for reviser in module.revisers]
        self.reshapers: dict[type[Record], list[Reshaper]] = {}
        for kind, reshaper in (each for module in dialect for each in module.reshapers):
            self.reshapers.setdefault(kind, []).append(reshaper)


def _amended(routes: list[Route], dialect: Sequence[Differences]) -> list[Route]:
    places = {route.operation: index for index, route in enumerate(routes) if route.is_in_api}
    for operation, amend in (each for module in dialect for each in module.amendments):
        routes[places[operation]] = amend(routes[places[operation]])
    return routes
