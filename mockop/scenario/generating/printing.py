"""Made-up records as a scenario of their own. Its times count from the clock, so it never goes stale."""

from collections import defaultdict
from datetime import date, datetime, timedelta
from functools import cache
from typing import Any

import msgspec

from mockop.model.record import Record
from mockop.model.records.activities import Activity
from mockop.model.records.files import Attachment
from mockop.model.world import World
from mockop.scenario import collector
from mockop.scenario.format.kinds import KINDS
from mockop.scenario.generating.recipe import Recipe
from mockop.scenario.generating.timeline import MINUTES_PER_DAY, Timeline
from mockop.scenario.live import context_of
from mockop.scenario.loading import load
from mockop.scenario.problems import Place
from mockop.scenario.shapes.base import Values
from mockop.scenario.text.sources import VERSION
from mockop.scenario.text.yaml_writer import to_yaml

# A longer one is written as JSON, one record a line. That is YAML too, and many times quicker to write.
MAX_PLEASANT_LIST_LENGTH = 2_000
# The keys that are printed. Loading works out the rest.
PRINTED = {
    "users": "id login first_name last_name language",
    "projects": "id identifier name parent description status types",
    "categories": "name",
    "versions": "name start_date end_date",
    "work_packages": """
        id project type subject description status priority author assignee responsible category version
        parent start_date due_date schedule_manually work percent_complete story_points watchers created_at
    """,
    "activities": "author text created_at",
    "relations": "from type to lag",
    "time_entries": "work_package user activity hours spent_on comment created_at",
}


@collector.paused()
def generate(recipe: Recipe) -> str:
    """The YAML of a scenario that loads as the stock data with this recipe would."""
    world = load({"clock": {"frozen": True}})
    recipe.add_to(world, Place())
    return "".join(_section(key, value) for key, value in Printer(world).scenario().items())


def _section(key: str, value: Any) -> str:
    if not isinstance(value, list) or len(value) <= MAX_PLEASANT_LIST_LENGTH:
        return to_yaml({key: value})
    return f"{key}:\n" + "".join(f"- {msgspec.json.encode(entry).decode()}\n" for entry in value)


class Printer:
    def __init__(self, world: World) -> None:
        self._world = world
        self._context = context_of(world)
        self._timeline = Timeline(world)
        self._days = {date: f"{day:+}wd" for day, date in self._timeline.dates.items()}
        self._keys = {
            kind: [(name, *KINDS[kind].fields[name]) for name in names.split()]
            for kind, names in PRINTED.items()
        }
        self._spell = cache(self._spell_anew)
        self._histories: dict[int, list[Activity]] = defaultdict(list)
        for activity in world.activities:
            self._histories[activity.work_package].append(activity)

    def scenario(self) -> Values:
        world = self._world
        lists = {
            "users": [self._fields(user) for user in world.users if not user.builtin and not user.admin],
            "projects": [self._fields(project) | self._in_project(project) for project in world.projects],
            "work_packages": [self._fields(each) | self._traces(each) for each in world.work_packages],
            "relations": list(map(self._fields, world.relations)),
            "time_entries": list(map(self._fields, world.time_entries)),
        }
        admin = world.users.where("admin", True)[0]
        lists["users"].insert(0, {"id": admin.id, "login": admin.login, "admin": True})
        return {"version": VERSION, "created_at": self._ago(self._timeline.founding), **_filled(lists)}

    def _in_project(self, project: Record) -> Values:
        world = self._world
        members = {
            world.users[membership.principal].login: [world.roles[id].name for id in membership.roles]
            for membership in world.memberships.where("project", project.id)
        }
        lists = {
            kind: list(map(self._fields, world.tables[kind].where("project", project.id)))
            for kind in ("categories", "versions")
        }
        return _filled({"members": members, **lists})

    def _traces(self, work_package: Record) -> Values:
        world, traces = self._world, {}
        first, *comments = self._histories[work_package.id]
        if first.attached:
            traces["attachments"] = [self._file(world.attachments[note.id]) for note in first.attached]
        if comments:
            if first.state.status != comments[0].state.status:
                traces["history"] = [{"state": {"status": world.statuses[first.state.status].name}}]
            traces["comments"] = list(map(self._fields, comments))
        return traces

    def _file(self, attachment: Attachment) -> Values:
        kind = KINDS["attachments"]
        values: Values = {"name": attachment.name, "content": attachment.content}
        kind.shorthand.contract(values, attachment, self._world)
        return {name: kind.keys[name].shape.write(value, self._context) for name, value in values.items()}

    def _fields(self, record: Record) -> Values:
        written = {}
        for name, field, shape, default in self._keys[record.kind]:
            value = getattr(record, field)
            if value != default:
                is_plain = type(value) is str or name == "id"
                written[name] = value if is_plain else self._spell(shape, value)
        return written

    def _spell_anew(self, shape: Any, value: Any) -> Any:
        if isinstance(value, datetime):
            return self._ago(value)
        return self._days[value] if isinstance(value, date) else shape.write(value, self._context)

    def _ago(self, moment: datetime) -> str:
        days, minutes = divmod((self._timeline.now - moment) // timedelta(minutes=1), MINUTES_PER_DAY)
        amounts = {"d": days, "h": minutes // 60, "m": minutes % 60}
        span = " ".join(f"{amount}{unit}" for unit, amount in amounts.items() if amount)
        return f"-{span}" if span else "now"


def _filled(lists: Values) -> Values:
    return {key: entries for key, entries in lists.items() if entries}
