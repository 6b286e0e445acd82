"""The ways in which mockop can speak. A dialect is a package of differences, imported at its first use."""

import importlib
from functools import cache

from mockop.api.kit.api import Api
from mockop.api.resources import all_routes
from mockop.dialects import hints
from mockop.model.settings import DialectName

PACKAGES = {"reference": "reference", "draft-2014": "draft_2014"}


@cache
def api_of(dialect: DialectName) -> Api:
    package = PACKAGES.get(dialect)
    differences = importlib.import_module(f"{__name__}.{package}").DIFFERENCES if package else ()
    return Api([*all_routes(), hints.routes], differences)
