"""Keys that are not fields. `expand` turns what they read into fields, and `contract` goes the other way."""

from pathlib import PurePosixPath
from typing import Any

import msgspec

from mockop.domain.work_packages.relation_types import STORED_AS, is_reverse
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World
from mockop.scenario.shapes import scalars
from mockop.scenario.shapes.base import Values
from mockop.scenario.shapes.containers import Optional
from mockop.scenario.shapes.structs import Changes, Key
from mockop.scenario.text.nodes import Entry
from mockop.scenario.text.sources import Sources


class Shorthand:
    keys: dict[str, Key] = {}

    def expand(self, values: Values, entry: Entry, sources: Sources) -> None:
        """Raises ValueError if the values do not go together."""

    def contract(self, values: Values, record: Any, world: World) -> None:
        pass


class Schedule(Shorthand):
    """A milestone's `date` is its start and its finish."""

    keys = {
        "duration": Key("duration", Optional(scalars.Days()), None),
        "date": Key("date", Optional(scalars.Day()), None),
    }

    def expand(self, values: Values, entry: Entry, sources: Sources) -> None:
        if "date" in values:
            if "start_date" in values or "due_date" in values:
                raise ValueError("give either 'date', or 'start_date' and 'due_date'")
            values["start_date"] = values["due_date"] = values.pop("date")
        for field in "work", "remaining_work":
            if values.get(field):
                values[field] = round(values[field], 2)

    def contract(self, values: Values, record: WorkPackage, world: World) -> None:
        if world.types[record.type].milestone and record.start_date and record.start_date == record.due_date:
            values.pop("start_date", None)
            values.pop("due_date", None)
            values["date"] = record.start_date


class Direction(Shorthand):
    """A reverse type of relation is kept as its counterpart, with the ends swapped."""

    keys = {"type": Key("type", scalars.Choice(STORED_AS), "relates")}

    def expand(self, values: Values, entry: Entry, sources: Sources) -> None:
        if is_reverse(values.get("type", "")):
            values["type"] = STORED_AS[values["type"]]
            if "source" in values and "target" in values:
                values["source"], values["target"] = values["target"], values["source"]


class FileContent(Shorthand):
    keys = {
        "file": Key("file", scalars.Text(), None),
        "text": Key("text", scalars.Content(), None),
        "base64": Key("base64", scalars.Base64(), None),
    }

    def expand(self, values: Values, entry: Entry, sources: Sources) -> None:
        given = {key: values.pop(key) for key in ("content", *self.keys) if key in values}
        if "file" in given:
            path = given["file"].replace("\\", "/")
            values.setdefault("name", PurePosixPath(path).name)
            given["file"] = sources.attachment(path, entry.place_of("file"))
        if len(given) > 1:
            raise ValueError(f"give only one of {' and '.join(map(repr, given))}")
        for content in given.values():
            values["content"] = content

    def contract(self, values: Values, record: Any, world: World) -> None:
        if content := values.pop("content", None):
            values["text" if scalars.is_text(content) else "base64"] = content


class PastState(Shorthand):
    """An activity's `state` lists only what differs from the work package as it is now."""

    keys = {"state": Key("changes", Changes(WorkPackage), None)}

    def contract(self, values: Values, record: Any, world: World) -> None:
        if "state" in values:
            now = msgspec.structs.asdict(world.work_packages[record.work_package])
            then = msgspec.structs.asdict(values.pop("state"))
            values["changes"] = {field: value for field, value in then.items() if value != now[field]}
