"""The top-level keys that are not tables: the settings, the clock and so on."""

from datetime import datetime
from typing import Any

from msgspec import Meta

from mockop.model.clock import Clock
from mockop.model.record import Value
from mockop.model.settings import Settings
from mockop.model.store import SHARED_SEQUENCES
from mockop.model.world import RECORD_TYPES
from mockop.scenario.generating.recipe import Recipe
from mockop.scenario.shapes import scalars
from mockop.scenario.shapes.base import Context, Schema
from mockop.scenario.shapes.containers import Anything, MapOf, Optional
from mockop.scenario.shapes.structs import Changes, Key, Struct
from mockop.scenario.text.nodes import Entry, Node

# These leave room to count from the clock, and to run on.
YEARS = range(1900, 9001)


class ClockSetting(Value, frozen=True, kw_only=True):
    now: datetime | None = None
    frozen: bool = False


class ClockShape(Struct):
    """A time to run on from, or `{now, frozen}`."""

    def read(self, node: Node, context: Context) -> Clock:
        if isinstance(node, Entry):
            setting = super().read(node, context)
        else:
            setting = ClockSetting(now=scalars.Moment().read(node, context))
        if setting.now and setting.now.year not in YEARS:
            raise ValueError(f"expected a time in the years {YEARS[0]} to {YEARS[-1]}")
        return Clock(setting.now, frozen=setting.frozen)

    def write(self, value: Clock, context: Context) -> Any:
        return super().write(ClockSetting(now=value.now(), frozen=value.frozen), context)

    def schema(self) -> Schema:
        return {"anyOf": [scalars.Moment().schema(), super().schema()]}


SETTINGS = Changes(Settings)
SEQUENCES = scalars.Choice((kind for kind in RECORD_TYPES if kind not in SHARED_SEQUENCES), "kind")

KEYS = {
    # Tells an editor how to check a JSON file.
    "$schema": Key("schema", scalars.Text()),
    # These two are read with the files.
    "version": Key("version", Anything()),
    "extends": Key("extends", Anything()),
    "clock": Key("clock", Optional(ClockShape(ClockSetting))),
    "created_at": Key("created_at", scalars.Moment()),
    "settings": Key("settings", SETTINGS),
    "generate": Key("generate", Changes(Recipe)),
    # The highest id that each kind has used, where that record is gone.
    "last_ids": Key("last_ids", MapOf(scalars.Integer(Meta(ge=0, le=2**53)), SEQUENCES)),
}
