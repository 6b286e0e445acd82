"""One module a resource. A module takes part by having `routes`."""

import importlib
import pkgutil

from mockop.api.kit.routes import Routes


def all_routes() -> list[Routes]:
    names = [module.name for module in pkgutil.walk_packages(__path__, f"{__name__}.")]
    modules = [importlib.import_module(name) for name in names]
    return [module.routes for module in modules if hasattr(module, "routes")]
