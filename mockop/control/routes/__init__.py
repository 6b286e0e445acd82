"""One module a subject. A module takes part by having `routes`."""

import importlib
import pkgutil

from mockop.control.kit.routes import ControlRoute


def all_control_routes() -> list[ControlRoute]:
    modules = [importlib.import_module(f"{__name__}.{each.name}") for each in pkgutil.iter_modules(__path__)]
    return [route for module in modules for route in module.routes]
