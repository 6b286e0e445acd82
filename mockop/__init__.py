"""A stateful fake of OpenProject's API v3.

The names here are the whole public interface. Each is imported on first use, because pytest
imports this package in every run.
"""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mockop.app import create_app
    from mockop.control.log.exchanges import LoggedRequest
    from mockop.scenario import ScenarioError
    from mockop.server.handle import Handle
    from mockop.server.threaded import Server, serve

__all__ = ["Handle", "LoggedRequest", "ScenarioError", "Server", "create_app", "serve"]

_HOMES = {
    "Handle": "mockop.server.handle",
    "LoggedRequest": "mockop.control.log.exchanges",
    "ScenarioError": "mockop.scenario",
    "Server": "mockop.server.threaded",
    "create_app": "mockop.app",
    "serve": "mockop.server.threaded",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'mockop' has no attribute {name!r}")
        return getattr(importlib.import_module(_HOMES[name]), name)
